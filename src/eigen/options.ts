import type { BackendOptions } from '../backend/open.js';
import { isList } from '../graph/input.js';
import { isBoolean, isFunction, isInteger, isOneOf, type Rules } from '../options.js';

export interface Progress {
  /** Each event comes at the end of a piece of work of this kind. */
  readonly phase: 'coarsen' | 'cascade' | 'iterate';
  /** 0 is the graph itself. */
  readonly level: number;
  readonly vertexCount: number;
  /** Steps taken on this level. */
  readonly iteration: number;
  /** The estimate of λ2 on this level. Absent while coarsening. */
  readonly value?: number;
  /** The largest residual of the wanted vectors on this level, where it is known. */
  readonly residual?: number;
  /** The current Fiedler vector, spread over the graph's vertices. Valid during the callback only. */
  readonly vector?: () => Float64Array;
}

export interface SolverOptions extends BackendOptions {
  /**
   * By default, `'auto'`, the graph decides. `'lobpcg'` asks for multigrid. `'cascadic'` is the
   * paper's Algorithm 1, which promises no accuracy.
   */
  readonly method?: 'auto' | 'lobpcg' | 'cascadic';
  /** Stop at ‖Lx − λx‖ ≤ tolerance · λ. Default 1e-4. For `'cascadic'` it is δ, by default 1e-8. */
  readonly tolerance?: number;
  /** Solve on the reference kernels too, and throw if the two disagree. */
  readonly verify?: boolean;
  /** The same input, options and seed give the same bits. */
  readonly seed?: number;
  /** Solve for D^-½ L D^-½. */
  readonly normalized?: boolean;
  /** Solve L x = λ M x, with one positive mass for each vertex. */
  readonly masses?: ArrayLike<number>;
  /** One vector or several from an earlier solve of a similar graph. */
  readonly start?: ArrayLike<number> | readonly ArrayLike<number>[];
  /** Running out throws a `ConvergenceError`. */
  readonly maxIterations?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export interface EigenpairOptions extends SolverOptions {
  /** How many pairs, from λ2 up. Default 1. */
  readonly count?: number;
}

export const solverRules: Rules<SolverOptions> = {
  method: isOneOf('auto', 'lobpcg', 'cascadic'),
  tolerance: {
    expected: 'a number from 0 up to 1',
    accepts: (value) => typeof value === 'number' && value >= 0 && value < 1,
  },
  backend: isOneOf('wasm', 'js'),
  verify: isBoolean,
  seed: isInteger(0),
  normalized: isBoolean,
  masses: { expected: 'an array of numbers', accepts: isList },
  start: { expected: 'a vector or an array of vectors', accepts: isList },
  threads: isInteger(1, 64),
  maxIterations: isInteger(1),
  onProgress: isFunction,
};

export const eigenpairRules: Rules<EigenpairOptions> = { count: isInteger(1), ...solverRules };
