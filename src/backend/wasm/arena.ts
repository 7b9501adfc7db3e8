import { FiedlerError } from '../../errors.js';
import type { ArrayType, NumberArray } from '../workspace.js';
import { MEMORY_LIMIT, PAGE_BYTES } from './instance.js';

const CACHE_LINE = 64;
/** Address 0 means "no array", and the threads' control block lies below the first array. */
export const ARENA_START = 4096;
/** Growing makes the engine do housekeeping, so it is done in large steps. */
const GROWTH_BYTES = 256 * PAGE_BYTES;

export function gibibytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toFixed(2)} GiB`;
}

/** A stack of arrays in the WASM memory. Shared memory never moves, so views outlive growth. */
export class Arena {
  top = ARENA_START;
  /** The highest that `top` has been. */
  peak = ARENA_START;
  private readonly memory: WebAssembly.Memory;
  private buffer: ArrayBufferLike;
  private capacity: number;

  constructor(memory: WebAssembly.Memory) {
    this.memory = memory;
    this.buffer = memory.buffer;
    this.capacity = this.buffer.byteLength;
  }

  allocate<Array extends NumberArray>(type: ArrayType<Array>, length: number): Array {
    const start = this.top;
    const end = start + Math.ceil((length * type.BYTES_PER_ELEMENT) / CACHE_LINE) * CACHE_LINE;
    if (end >= this.capacity) this.grow(end + CACHE_LINE);
    this.top = end;
    this.peak = Math.max(this.peak, end);
    return new type(this.buffer, start, length);
  }

  scoped<Result>(work: () => Result): Result {
    const top = this.top;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }

  private grow(bytes: number): void {
    const stepped = Math.min(Math.ceil(bytes / GROWTH_BYTES) * GROWTH_BYTES, MEMORY_LIMIT);
    try {
      this.memory.grow(Math.ceil((Math.max(bytes, stepped) - this.capacity) / PAGE_BYTES));
    } catch (cause) {
      throw new FiedlerError(
        'TOO_LARGE',
        `This graph needs at least ${gibibytes(bytes)} of WASM memory, which could not be had (the limit is 4 GiB); pass backend: 'js' or use a smaller graph.`,
        { cause },
      );
    }
    this.buffer = this.memory.buffer;
    this.capacity = this.buffer.byteLength;
  }
}
