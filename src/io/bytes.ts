import { ParseError } from '../graph/input.js';

/** The largest file, after unpacking. Positions in it fit in 31 bits. */
export const MOST_BYTES = 2_000_000_000;
/** The start of a file, from which its format is told. */
export const HEAD_BYTES = 65_536;

/**
 * Real graphs shrink 3 to 30 times, and only square tables of zeros shrink several hundred times.
 * The allowance lets those through up to 10,000 vertices, and takes about a second to unpack.
 */
const MOST_EXPANSION = 250;
const EXPANSION_ALLOWANCE = 250_000_000;

export function tooLarge(finding: string, fix = 'save the graph as an edge list'): ParseError {
  return new ParseError(`${finding}; ${fix}.`, undefined, 'TOO_LARGE');
}

export function checkBytes(size: number): void {
  if (size <= MOST_BYTES) return;
  throw tooLarge(
    `The file holds at least ${size} bytes, but the limit is ${MOST_BYTES}`,
    'use a smaller part of the graph',
  );
}

/** Refuses, before it is unpacked, what is too large or too repetitive to be a graph. */
export function checkExpansion(packed: number, unpacked: number): void {
  const finding = `The file's ${packed} bytes unpack to about ${unpacked}`;
  if (unpacked > MOST_BYTES) {
    throw tooLarge(`${finding}, but the limit is ${MOST_BYTES}`, 'use a smaller part of the graph');
  }
  if (unpacked > Math.max(EXPANSION_ALLOWANCE, MOST_EXPANSION * packed)) {
    throw tooLarge(
      `${finding}, more than ${MOST_EXPANSION} times as many`,
      'if it is a graph all the same, unpack it first',
    );
  }
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  return whole;
}
