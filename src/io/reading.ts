import { FiedlerError } from '../errors.js';
import { Collector } from '../graph/collector.js';
import { ParseError } from '../graph/input.js';
import { checkSize } from '../graph/limits.js';
import type { Findings } from '../graph/network.js';
import type { Format, ParseOptions } from './options.js';

/** One file being read: what a format's reader is given, and where it leaves its findings. */
export interface Reading extends Findings {
  /** UTF-8, without a byte-order mark. */
  readonly bytes: Uint8Array;
  readonly options: ParseOptions;
  /** A reader may refine it. */
  format: Format;
}

export function startReading(bytes: Uint8Array, options: ParseOptions, format: Format): Reading {
  return { bytes, options, format, collector: new Collector(options), notes: [] };
}

/** Refuses the size that a header promises, if it is past the limits. */
export function checkPromise(vertexCount: number, edgeCount: number, line: number): void {
  try {
    checkSize(vertexCount, edgeCount);
  } catch (error) {
    throw error instanceof FiedlerError ? new ParseError(error.message, line, error.code) : error;
  }
}

/** Throws unless a header, on `line`, promised as many things as the file holds. */
export function checkCount(things: string, promised: number, found: number, line: number): void {
  if (promised === found) return;
  const fix = found < promised ? 'it may have been cut short' : 'correct the header';
  throw new ParseError(
    `The header promises ${promised} ${things}, but the file has ${found}; ${fix}.`,
    line,
  );
}
