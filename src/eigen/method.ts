import type { MassGraph } from '../backend/kernels/solver.js';
import type { Workspace } from '../backend/workspace.js';
import type { Progress } from './options.js';

/** One level of the hierarchy that a solve used. */
export interface LevelSummary {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Iterations taken on this level. */
  readonly steps: number;
}

/** What a method is given: a connected problem in its workspace, scaled to weights near 1. */
export interface Task {
  readonly workspace: Workspace;
  readonly graph: MassGraph;
  /** Where each of the caller's vertices is in `graph`. */
  readonly positions: Int32Array;
  /** How many vectors are wanted, at most one fewer than the vertices. */
  readonly count: number;
  readonly tolerance: number;
  readonly maxIterations: number | undefined;
  readonly seed: number;
  /** Guesses at x, over the caller's vertices. */
  readonly start: readonly Float64Array[];
  /** Absent if nobody listens. Numbers are in the units of `graph`, and `vector` gives x. */
  readonly report: ((progress: Progress) => void) | undefined;
}

export interface Solution {
  /** Solutions x of L x = λ M x, lowest first, over the caller's vertices and in arrays of their own. */
  readonly vectors: Float64Array[];
  /** Their Rayleigh quotients in the units of the task's graph, if known. They only save time. */
  readonly values?: readonly number[];
  readonly iterations: number;
  readonly levels: LevelSummary[];
  readonly isConverged: boolean;
}
