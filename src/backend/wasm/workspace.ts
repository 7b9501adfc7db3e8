import type { KernelSet, Workspace } from '../workspace.js';
import { Arena } from './arena.js';
import { type Instance, instantiate } from './instance.js';
import { Machine } from './machine.js';
import { replacePool, startPool } from './pool.js';

// One memory serves every call, because engines are slow to collect dropped shared memories.
let shared: { instance: Instance; arena: Arena } | undefined;

export function sharedRuntime(): { instance: Instance; arena: Arena } {
  if (!shared) {
    const instance = instantiate();
    shared = { instance, arena: new Arena(instance) };
  }
  return shared;
}

export function wasmWorkspace(threads: number): Workspace {
  const { instance, arena } = sharedRuntime();
  const machine = new Machine(instance, arena, threads);
  const bound = new Map<object, unknown>();
  return {
    allocate: (type, length) => arena.allocate(type, length),
    zeros: (type, length) => machine.filled(arena.allocate(type, length), 0),
    copy: (type, values) => arena.copy(type, values),
    release: (...arrays) => arena.release(...arrays),
    scoped: (work) => arena.scoped(work),
    routine: (work) => machine.recorder.routine(work),
    kernels<Kernels>(set: KernelSet<Kernels>): Kernels {
      if (!bound.has(set)) bound.set(set, set.bind(machine));
      return bound.get(set) as Kernels;
    },
  };
}

/**
 * Starts helpers and waits for them. A browser needs this before it can use `threads`, since it
 * cannot start a worker inside a synchronous call. Where memory cannot be shared it does nothing.
 */
export function startThreads(threads: number): Promise<void> {
  return startPool(sharedRuntime().instance, threads);
}

/**
 * In Node, gets ready for a solve of about this size while the caller does something else. A new page
 * costs 3 ms a megabyte, half as much again as the solve, and a helper can pay that beforehand.
 */
export function anticipateSolve(threads: number, bytes: number): void {
  const { instance, arena } = sharedRuntime();
  arena.scoped(() => arena.allocate(Uint8Array, bytes));
  replacePool(instance, threads, bytes);
}
