import type { DenseKernels } from '../kernels/dense.js';
import {
  addOuterProduct,
  diagonalize,
  tridiagonalize,
  undoReductions,
} from '../reference/symmetric.js';
import { bindDenseKernels } from '../wasm/dense-bindings.js';
import type { KernelSet } from '../workspace.js';

export const denseKernels: KernelSet<DenseKernels> = {
  reference: { addOuterProduct, tridiagonalize, diagonalize, undoReductions },
  bind: bindDenseKernels,
};
