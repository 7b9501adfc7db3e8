import type { Laplacian } from '../laplacian/laplacian.js';
import type { Progress } from './options.js';

/** One level of the hierarchy that a solve used. */
export interface LevelSummary {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Iterations taken on this level. */
  readonly steps: number;
}

/** What solved a problem. A graph that needs no iteration, being small or disconnected, is `'direct'`. */
export type MethodName = 'direct' | 'lobpcg' | 'shift-invert' | 'chebyshev' | 'cascadic';

/** Why a method stopped: it met the tolerance, ran out of iterations, or ceased to gain from them. */
export type Ending = 'converged' | 'exhausted' | 'stagnated';

export const DEFAULT_ITERATIONS = 10_000;

/** What a method is given. */
export interface Task {
  readonly laplacian: Laplacian;
  /** How many vectors are wanted, at most one fewer than the vertices. */
  readonly count: number;
  readonly tolerance: number;
  readonly maxIterations: number | undefined;
  readonly seed: number;
  /** Guesses at x, over the caller's vertices. */
  readonly start: readonly Float64Array[];
  /** Absent if nobody listens. Numbers are in the units of `laplacian`, and `vector` gives x. */
  readonly report: ((progress: Progress) => void) | undefined;
  /** The WASM memory that the solve may take. */
  readonly bytes: number;
  /** The methods that have run on this problem and given up. */
  readonly unfit: Set<MethodName>;
  /** Solves the problem by another method, if one suits it, within some more iterations. */
  readonly rescue?: (maxIterations: number) => Solution | undefined;
}

export interface Solution {
  readonly method: MethodName;
  /** Solutions x of L x = λ M x, lowest first, over the caller's vertices and in arrays of their own. */
  readonly vectors: Float64Array[];
  /** Their Rayleigh quotients in the units of the task's Laplacian, if known. They only save time. */
  readonly values?: readonly number[];
  readonly iterations: number;
  readonly levels: LevelSummary[];
  readonly ending: Ending;
}

/** The levels of a method that works on the graph alone. */
export function oneLevel({ graph }: Laplacian, steps: number): LevelSummary[] {
  return [{ vertexCount: graph.vertexCount, edgeCount: graph.neighbors.length / 2, steps }];
}
