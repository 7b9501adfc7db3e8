import { ParseError } from '../graph/input.js';

/** The largest file, after unpacking. Positions in it fit in 31 bits. */
export const MOST_BYTES = 2_000_000_000;

export function checkBytes(size: number): void {
  if (size <= MOST_BYTES) return;
  throw new ParseError(
    `The file holds at least ${size} bytes, but the limit is ${MOST_BYTES}; use a smaller part of the graph.`,
    undefined,
    'TOO_LARGE',
  );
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
