import type { NumberArray } from '../workspace.js';
import type { Arena } from './arena.js';
import type { Exports } from './instance.js';

/** An array is passed as its address, and an absent one as 0. */
export type Argument = number | NumberArray | undefined;

function toNumber(argument: Argument): number {
  if (typeof argument !== 'object') return argument ?? 0;
  if (argument.buffer instanceof ArrayBuffer) {
    throw new TypeError('A kernel was given an array from outside its workspace.');
  }
  return argument.byteOffset;
}

/** Calls the binary's kernels by name. */
export class Machine {
  readonly arena: Arena;
  readonly threads: number;
  private readonly exports: Exports;

  constructor(exports: Exports, arena: Arena, threads: number) {
    this.exports = exports;
    this.arena = arena;
    this.threads = threads;
  }

  call(kernel: string, ...values: Argument[]): number {
    return this.exports[kernel](...values.map(toNumber));
  }
}
