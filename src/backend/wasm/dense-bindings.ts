import type { DenseKernels } from '../kernels/dense.js';
import type { Machine } from './machine.js';

export function bindDenseKernels(machine: Machine): DenseKernels {
  return {
    addOuterProduct: (matrix, factor, u) =>
      machine.call('addOuterProduct', u.length, matrix, factor, u),

    tridiagonalize: (matrix, diagonal, below) =>
      machine.call('tridiagonalize', diagonal.length, matrix, diagonal, below),

    diagonalize: (diagonal, below, rotations) =>
      machine.call('diagonalize', diagonal.length, diagonal, below, rotations, rotations.length),

    undoReductions: (matrix, rotations, vectors, width) =>
      machine.arena.scoped(() => {
        const columns = [vectors, width, machine.arena.allocate(Float64Array, width)] as const;
        const n = vectors.length / width;
        machine.call('undoReductions', n, matrix, rotations, rotations.length, ...columns);
      }),
  };
}
