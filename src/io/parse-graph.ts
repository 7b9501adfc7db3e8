import { Inflate } from 'pako';
import { describe, FiedlerError } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { checkOptions } from '../options.js';
import { damagedGzip, isGzip, MOST_LAYERS, Unpacked } from './gzip.js';
import { type ParseOptions, parseRules } from './options.js';
import { located, parseUnpacked } from './parse.js';

/** The graph in a file's bytes or text, in any of the formats, with or without gzip. */
export function parseGraph(
  input: string | Uint8Array | ArrayBuffer,
  options: ParseOptions = {},
): Graph {
  checkOptions(options, parseRules);
  let bytes = toBytes(input);
  try {
    for (let layer = 0; layer < MOST_LAYERS && isGzip(bytes); layer++) bytes = gunzip(bytes);
    // Text has been decoded already, whatever it declares.
    return parseUnpacked(
      bytes,
      typeof input === 'string' ? { ...options, encoding: 'utf-8' } : options,
    );
  } catch (error) {
    throw located(error, options.name);
  }
}

function toBytes(input: unknown): Uint8Array {
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]')
    return new Uint8Array(input as ArrayBuffer);
  throw new FiedlerError(
    'INVALID_FILE',
    `parseGraph takes text or bytes, but received ${describe(input)}; for a File use await file.arrayBuffer(), and for parsed JSON use fromNodeLink.`,
  );
}

function gunzip(packed: Uint8Array): Uint8Array {
  const unpacked = new Unpacked(packed);
  const inflate = new Inflate();
  inflate.onStart = (stream) => {
    inflate.onData = (chunk) => unpacked.add(chunk, stream.next_in);
  };
  if (!inflate.push(packed, true)) throw damagedGzip(inflate.msg);
  return unpacked.bytes();
}
