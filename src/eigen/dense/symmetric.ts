import { denseKernels } from '../../backend/dense-kernels.js';
import type { Workspace } from '../../backend/workspace.js';
import type { Matrix } from './matrix.js';

/** QL takes about n² rotations of three numbers each. This leaves room for thrice that. */
const ROTATION_ROOM = 9;

/**
 * The lowest eigenvectors of a symmetric matrix, to ε times its norm. `howMany` sees all the
 * values, ascending. Each vector costs only O(n²), because the rotations are recorded and replayed.
 */
export function lowestVectors(
  workspace: Workspace,
  rows: Matrix,
  howMany: (values: readonly number[]) => number,
): Matrix {
  const kernels = workspace.kernels(denseKernels);
  const n = rows.length;
  return workspace.scoped(() => {
    const matrix = workspace.allocate(Float64Array, n * n);
    for (let i = 0; i < n; i++) matrix.set(rows[i], i * n);
    const diagonal = workspace.allocate(Float64Array, n);
    const vector = workspace.allocate(Float64Array, n);
    const room = workspace.allocate(Float64Array, ROTATION_ROOM * n * (n + 16));
    kernels.tridiagonalize(matrix, diagonal, vector);
    const rotations = room.subarray(0, kernels.diagonalize(diagonal, vector, room));
    const order = rows.map((_, i) => i).sort((i, j) => diagonal[i] - diagonal[j]);
    return order.slice(0, howMany(order.map((i) => diagonal[i]))).map((index) => {
      vector.fill(0)[index] = 1;
      kernels.undoReductions(matrix, rotations, vector);
      return new Float64Array(vector);
    });
  });
}
