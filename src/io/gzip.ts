import { ParseError } from '../graph/input.js';
import { concatenate, MOST_BYTES } from './bytes.js';

/** Enough to tell how well a stream compresses, and to reach the break in most broken ones. */
const TRIAL_BYTES = 32_000_000;
/** Browsers and `gzip` itself sometimes pack a packed file again. */
export const MOST_LAYERS = 2;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function damagedGzip(reason: string): ParseError {
  return new ParseError(`The gzip stream is damaged or cut short (${reason}); get the file again.`);
}

/** Gathers what a gzip stream unpacks to, and stops early if that will be past the limit. */
export class Unpacked {
  private readonly chunks: Uint8Array[] = [];
  private readonly packed: Uint8Array;
  private size = 0;

  constructor(packed: Uint8Array) {
    this.packed = packed;
  }

  /** `consumed` is the number of packed bytes that the chunks so far came from. */
  add(chunk: Uint8Array, consumed: number): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size < TRIAL_BYTES) return;
    const { buffer, byteOffset, length } = this.packed;
    // The trailer gives the size of the last member only, modulo 2³², so the rate counts too.
    const projected = Math.round(this.size * Math.max(1, length / consumed));
    if (projected > MOST_BYTES) throw tooLarge(`unpacks to about ${projected} bytes`);
    const stated = new DataView(buffer, byteOffset, length).getUint32(length - 4, true);
    if (stated > MOST_BYTES) throw tooLarge(`is cut short, or holds the ${stated} bytes it states`);
  }

  bytes(): Uint8Array {
    return concatenate(this.chunks);
  }
}

function tooLarge(finding: string): ParseError {
  return new ParseError(
    `The gzip stream ${finding}, and the limit is ${MOST_BYTES} bytes; unpack it to check, or use a smaller part of the graph.`,
    undefined,
    'TOO_LARGE',
  );
}
