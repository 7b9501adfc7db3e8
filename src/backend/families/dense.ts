import type { DenseKernels } from '../kernels/dense.js';
import { rotateRows } from '../reference/jacobi.js';
import { followStep, reduceEnergy } from '../reference/rayleigh-ritz.js';
import {
  addOuterProduct,
  diagonalize,
  tridiagonalize,
  undoReductions,
} from '../reference/symmetric.js';
import { bindDenseKernels } from '../wasm/dense-bindings.js';
import type { KernelSet } from '../workspace.js';

export const denseKernels: KernelSet<DenseKernels> = {
  reference: {
    addOuterProduct,
    tridiagonalize,
    diagonalize,
    undoReductions,
    rotateRows,
    reduceEnergy,
    followStep,
  },
  bind: bindDenseKernels,
};
