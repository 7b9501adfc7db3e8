import { ParseError } from '../graph/input.js';
import { checkExpansion, concatenate, MOST_BYTES, tooLarge } from './bytes.js';

/** Enough to tell how well a stream compresses, and to reach the break in most broken ones. */
const TRIAL_BYTES = 32_000_000;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function damagedGzip(reason: string): ParseError {
  return new ParseError(`The gzip stream is damaged or cut short (${reason}); get the file again.`);
}

/** Gathers what a gzip stream unpacks to, and stops early if that will be past the limits. */
export class Unpacked {
  /** What is left to unpack. Decoders stop at zero padding, though more members may follow it. */
  remaining: Uint8Array;
  private readonly chunks: Uint8Array[] = [];
  private readonly packed: Uint8Array;
  private size = 0;

  constructor(packed: Uint8Array) {
    this.packed = this.remaining = packed;
  }

  /** `consumed` is the number of the remaining bytes that the decoder has taken. */
  add(chunk: Uint8Array, consumed: number): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size < TRIAL_BYTES) return;
    const { buffer, byteOffset, length } = this.packed;
    // The trailer gives the size of the last member only, modulo 2³², so the rate counts too.
    const taken = length - this.remaining.length + consumed;
    checkExpansion(length, Math.round(this.size * Math.max(1, length / taken)));
    const stated = new DataView(buffer, byteOffset, length).getUint32(length - 4, true);
    if (stated <= MOST_BYTES) return;
    throw tooLarge(
      `The gzip stream is cut short, or holds the ${stated} bytes it states, and the limit is ${MOST_BYTES}`,
      'unpack it to check, or use a smaller part of the graph',
    );
  }

  /** Moves past what a decoder took before it stopped, and past the padding. */
  advance(consumed: number): void {
    let next = consumed;
    while (this.remaining[next] === 0) next++;
    this.remaining = this.remaining.subarray(next);
  }

  bytes(): Uint8Array {
    return concatenate(this.chunks);
  }
}
