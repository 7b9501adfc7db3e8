import type { FactorKernels } from '../kernels/factor.js';
import { factorize, solvePanel } from '../reference/factor/cholesky.js';
import { beginOrdering } from '../reference/factor/minimum-degree.js';
import { findPattern } from '../reference/factor/pattern.js';
import { bindFactorKernels } from '../wasm/factor-bindings.js';
import type { KernelSet } from '../workspace.js';

export const factorKernels: KernelSet<FactorKernels> = {
  reference: { beginOrdering, findPattern, factorize, solvePanel },
  bind: bindFactorKernels,
};
