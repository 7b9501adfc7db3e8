import type { Workspace } from '../workspace.js';
import { Arena } from './arena.js';
import { type Instance, instantiate } from './instance.js';
import { Machine } from './machine.js';

// One memory serves every call, because engines are slow to collect dropped shared memories.
let shared: { instance: Instance; arena: Arena } | undefined;

export function sharedRuntime(): { instance: Instance; arena: Arena } {
  if (!shared) {
    const instance = instantiate();
    shared = { instance, arena: new Arena(instance.memory) };
  }
  return shared;
}

export function wasmWorkspace(threads: number): Workspace {
  const { instance, arena } = sharedRuntime();
  const machine = new Machine(instance.exports, arena, threads);
  return {
    allocate: (type, length) => arena.allocate(type, length),
    zeros(type, length) {
      const array = arena.allocate(type, length);
      machine.call('fillBytes', array, 0, array.byteLength);
      return array;
    },
    copy(type, values) {
      const array = arena.allocate(type, values.length);
      array.set(values);
      return array;
    },
    scoped: (work) => arena.scoped(work),
    kernels: (set) => set.bind(machine),
  };
}
