import type { PartitionKernels } from '../kernels/partition.js';
import { anneal } from '../reference/partition/annealing.js';
import { groupVertices } from '../reference/partition/grouping.js';
import { refinePass } from '../reference/partition/refinement.js';
import { bindPartitionKernels } from '../wasm/partition-bindings.js';
import type { KernelSet } from '../workspace.js';

export const partitionKernels: KernelSet<PartitionKernels> = {
  reference: { groupVertices, refinePass, anneal },
  bind: bindPartitionKernels,
};
