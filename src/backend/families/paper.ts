import type { PaperKernels } from '../kernels/paper.js';
import { aggregateHeavyEdges } from '../reference/heavy-edges.js';
import { shiftedProduct, updateAndDot } from '../reference/power-steps.js';
import { bindPaperKernels } from '../wasm/paper-bindings.js';
import type { KernelSet } from '../workspace.js';

export const paperKernels: KernelSet<PaperKernels> = {
  reference: { aggregateHeavyEdges, shiftedProduct, updateAndDot },
  bind: bindPaperKernels,
};
