import type { NumberArray } from '../arrays.js';
import { CHUNK_ROWS } from '../kernels/constants.js';
import type { Arena } from './arena.js';
import type { Signatures } from './binary.js';
import type { Instance } from './instance.js';
import { type Job, runChunk } from './job.js';
import { poolFor } from './pool.js';
import { Recorder } from './recorder.js';

/** An array is passed as its address, and an absent one as 0. */
type Address = NumberArray | undefined;

export type Argument = number | Address;

/** An array cut into equal slices, of which a kernel sees its chunk's or its thread's. */
export interface Sliced {
  readonly array: NumberArray;
  readonly per: 'chunk' | 'thread';
  readonly length: number;
}

export type Kernel = keyof Signatures<never>;

/** What a kernel takes after the `Given` arguments, which the machine supplies. */
export type Arguments<
  Name extends Kernel,
  Given extends unknown[],
  Array = Address | Sliced,
> = Signatures<Array>[Name] extends [...Given, ...infer Rest extends (Argument | Sliced)[]]
  ? Rest
  : never;

type Chunk = [from: number, to: number];

/** Rows with entries in them, which count as work too. */
export interface SparseRange {
  readonly vertexCount: number;
  readonly entryCount: number;
  /** For a kernel that keeps no sums by chunk and is best cut otherwise. */
  readonly chunkRows?: number;
}

/** The rows that a kernel covers. */
export type Range = number | SparseRange;

/** Below this many rows and entries, waking a thread costs more than it saves. */
const SHARED_WORK = 30_000;

export function chunkCount(rows: number, chunkRows: number = CHUNK_ROWS): number {
  return Math.ceil(rows / chunkRows);
}

function toNumber(argument: Argument): number {
  if (typeof argument !== 'object') return argument ?? 0;
  const address = argument.byteOffset;
  if (address === 0) throw new TypeError('A kernel was given an array from outside its workspace.');
  return address;
}

function rowsOf(range: Range): number {
  return typeof range === 'number' ? range : range.vertexCount;
}

function chunkRowsOf(range: Range): number {
  return (typeof range === 'number' ? undefined : range.chunkRows) ?? CHUNK_ROWS;
}

function chunksOf(range: Range): number {
  return chunkCount(rowsOf(range), chunkRowsOf(range));
}

function toJob(kernel: string, range: Range, values: readonly (Argument | Sliced)[]): Job {
  // Beside one fraction, an array of numbers alone would box every address at each call.
  const numbers = [undefined, undefined] as unknown as number[];
  const strides: number[] = [];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'object' || ArrayBuffer.isView(value)) {
      numbers.push(toNumber(value));
      continue;
    }
    const bytes = value.length * value.array.BYTES_PER_ELEMENT;
    const perChunk = value.per === 'chunk' ? bytes : 0;
    const address = toNumber(value.array);
    strides.push(numbers.length, address, perChunk, bytes - perChunk);
    numbers.push(address);
  }
  return { kernel, rows: rowsOf(range), chunkRows: chunkRowsOf(range), values: numbers, strides };
}

/** Calls the binary's kernels by name, with the arguments that their signatures ask for. */
export class Machine {
  readonly arena: Arena;
  readonly threads: number;
  readonly recorder: Recorder;
  private readonly instance: Instance;

  constructor(instance: Instance, arena: Arena, threads: number) {
    this.instance = instance;
    this.arena = arena;
    this.threads = threads;
    this.recorder = new Recorder(arena);
  }

  call<Name extends Kernel>(kernel: Name, ...values: Signatures<Address>[Name]): number {
    const run = this.instance.exports[kernel];
    const numbers = values.map(toNumber);
    this.recorder.calls?.push(() => run(...numbers));
    return run(...numbers);
  }

  /** Whether a range is large enough for several threads, and there are several. */
  shares(range: Range): boolean {
    const work = typeof range === 'number' ? range : range.vertexCount + range.entryCount;
    return this.threads > 1 && rowsOf(range) > chunkRowsOf(range) && work >= SHARED_WORK;
  }

  /** Runs `kernel(from, to, ...values)` on each chunk, in any order and on any thread. */
  sweep<Name extends Kernel>(kernel: Name, range: Range, ...values: Arguments<Name, Chunk>): void {
    this.run(kernel, range, values);
  }

  /**
   * Runs `kernel(from, to, sums, ...values)` on each chunk, with `width` of the `sums` for its own,
   * and adds them in order into the first chunk's.
   */
  sum<Name extends Kernel>(
    kernel: Name,
    range: Range,
    sums: Float64Array,
    width: number,
    ...values: Arguments<Name, [...Chunk, sums: unknown]>
  ): void {
    this.run(kernel, range, [{ array: sums, per: 'chunk', length: width }, ...values]);
    const chunks = chunksOf(range);
    if (chunks > 1) this.call('addChunks', sums, width, chunks);
  }

  /** Like `sum`, but returns the results, and may fold them in another way. */
  reduce<Name extends Kernel>(
    kernel: Name,
    range: Range,
    { width, fold }: { width: number; fold?: (a: number, b: number) => number },
    ...values: Arguments<Name, [...Chunk, results: unknown]>
  ): number[] {
    return this.arena.scoped(() => {
      const array = this.arena.allocate(Float64Array, chunksOf(range) * width);
      if (!fold) this.sum(kernel, range, array, width, ...values);
      else this.run(kernel, range, [{ array, per: 'chunk', length: width }, ...values]);
      const results: number[] = [];
      for (let i = 0; i < width; i++) results.push(array[i]);
      for (let at = width; fold && at < array.length; at++) {
        results[at % width] = fold(results[at % width], array[at]);
      }
      return results;
    });
  }

  /** Runs `kernel(from, to, ...values)` on each chunk in order, on this thread. */
  scan<Name extends Kernel>(kernel: Name, rows: number, ...values: Arguments<Name, Chunk>): void {
    this.run(kernel, rows, values, false);
  }

  /** Like `scan`, for `kernel(from, to, carried, ...values)` that returns what to carry on. */
  relay<Name extends Kernel>(
    kernel: Name,
    rows: number,
    start: number,
    ...values: Arguments<Name, [...Chunk, carried: number], Address>
  ): number {
    const numbers = (values as Argument[]).map(toNumber);
    let carried = start;
    for (let from = 0; from < rows; from += CHUNK_ROWS) {
      const to = Math.min(from + CHUNK_ROWS, rows);
      carried = this.instance.exports[kernel](from, to, carried, ...numbers);
    }
    return carried;
  }

  /** An array of the arena with every byte set: 0 gives zeros, and 255 gives integers of −1. */
  filled<Array extends NumberArray>(array: Array, byte: 0 | 255): Array {
    this.call('fillBytes', array, byte, array.byteLength);
    return array;
  }

  /** Numbers and addresses side by side: a list, or the fields of a class in assembly/. */
  record(fields: Readonly<Record<string, Argument>> | readonly Argument[]): Int32Array {
    return this.arena.copy(Int32Array, Object.values(fields).map(toNumber));
  }

  /** Scratch space of this many floats for each thread. */
  perThread(length: number): Sliced {
    return {
      array: this.arena.allocate(Float64Array, length * this.threads),
      per: 'thread',
      length,
    };
  }

  private run(
    kernel: Kernel,
    range: Range,
    values: readonly (Argument | Sliced)[],
    isShared: boolean = this.shares(range),
  ): void {
    const job = toJob(kernel, range, values);
    const chunks = chunksOf(range);
    const run = this.instance.exports[kernel];
    const perform = (): void => {
      const pool = isShared && poolFor(this.instance, this.threads);
      if (pool) pool.run(job, chunks);
      else for (let chunk = 0; chunk < chunks; chunk++) runChunk(run, job, chunk, 0);
    };
    this.recorder.calls?.push(perform);
    perform();
  }
}
