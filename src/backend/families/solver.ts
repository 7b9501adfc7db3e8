import type { SolverKernels } from '../kernels/solver.js';
import { aggregate } from '../reference/aggregation.js';
import { advance, project } from '../reference/block.js';
import { factorCoarsest, solveFactored } from '../reference/coarsest.js';
import { invertDegrees } from '../reference/degrees.js';
import { eliminate } from '../reference/elimination.js';
import { galerkin } from '../reference/galerkin.js';
import { descend } from '../reference/krylov.js';
import {
  eigenResidual,
  multiply,
  recur,
  restrictDefect,
  smooth,
  sweepShifted,
} from '../reference/products.js';
import { chooseRemoved } from '../reference/selection.js';
import { condense, gatherLane, prolong, restrict, substitute } from '../reference/transfer.js';
import { inspect, renumber, rescale } from '../reference/traversal.js';
import { blend, fillNoise, scaleRows } from '../reference/vectors.js';
import { bindCoarseKernels } from '../wasm/coarse-bindings.js';
import { bindCycleKernels } from '../wasm/cycle-bindings.js';
import { bindSetupKernels } from '../wasm/setup-bindings.js';
import type { KernelSet } from '../workspace.js';

export const solverKernels: KernelSet<SolverKernels> = {
  reference: {
    inspect,
    renumber,
    rescale,
    invertDegrees,
    arrange: (graph) => graph,
    aggregate,
    galerkin,
    chooseRemoved,
    eliminate,
    factorCoarsest,
    multiply,
    descend,
    eigenResidual,
    restrictDefect,
    smooth,
    sweepShifted,
    recur,
    restrict,
    prolong,
    condense,
    substitute,
    solveFactored,
    scaleRows,
    blend,
    fillNoise,
    gatherLane,
    project,
    advance,
  },
  bind: (machine) => ({
    ...bindSetupKernels(machine),
    ...bindCoarseKernels(machine),
    ...bindCycleKernels(machine),
  }),
};
