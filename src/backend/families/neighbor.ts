import type { NeighborKernels } from '../kernels/neighbor.js';
import {
  compareAll,
  compareLeaves,
  followLinks,
  measureFromPivots,
} from '../reference/neighbors.js';
import { bindNeighborKernels } from '../wasm/neighbor-bindings.js';
import type { KernelSet } from '../workspace.js';

export const neighborKernels: KernelSet<NeighborKernels> = {
  reference: { measureFromPivots, compareAll, compareLeaves, followLinks },
  bind: bindNeighborKernels,
};
