import type { PointKernels } from '../kernels/point.js';
import { approachPivot, claimNearest, relaxEdges } from '../reference/points.js';
import { bindPointKernels } from '../wasm/point-bindings.js';
import type { KernelSet } from '../workspace.js';

export const pointKernels: KernelSet<PointKernels> = {
  reference: { claimNearest, approachPivot, relaxEdges },
  bind: bindPointKernels,
};
