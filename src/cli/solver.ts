import type { SolverOptions } from '../eigen/options.js';
import type { Flags, Values } from './flags.js';
import type { Input } from './input.js';
import { progressOption } from './terminal.js';
import { defaultThreads } from './threads.js';

export const solverFlags = {
  method: {
    type: ['auto', 'lobpcg', 'cascadic'],
    help: 'lobpcg is multigrid; cascadic is the published method, with no promise of accuracy',
  },
  tolerance: { type: 'number', value: 'T', help: 'stop at a residual of T · λ (default 1e-4)' },
  normalized: { type: 'toggle', help: 'use the normalized Laplacian' },
  masses: {
    type: 'text',
    value: 'FILE',
    help: 'solve Lx = λMx: a table of vertex and mass, or vertex-weights',
  },
  start: { type: 'text', value: 'FILE', help: 'start from the --output of a similar graph' },
  backend: { type: ['wasm', 'js'], help: 'js runs the reference kernels' },
  verify: { type: 'switch', help: 'solve on both backends, and fail if they disagree' },
  threads: {
    type: 'number',
    value: 'N',
    help: 'the number of threads (default: all cores, for a large graph)',
  },
  seed: { type: 'number', value: 'N', help: 'the seed of the random choices' },
  maxIterations: { type: 'number', value: 'N', help: 'fail after N iterations' },
} as const satisfies Flags;

export type SolverFlag = keyof typeof solverFlags;

/** For commands that choose their own eigenproblem. */
export const GENERAL_SOLVER_FLAGS: readonly SolverFlag[] = [
  'method',
  'tolerance',
  'backend',
  'verify',
  'threads',
  'seed',
  'maxIterations',
];

export async function solverOptions(
  flags: Values<typeof solverFlags>,
  input: Input,
): Promise<SolverOptions> {
  const { masses, start, ...plain } = flags;
  const tables = (masses ?? start) === undefined ? undefined : await import('./vertex-values.js');
  return {
    threads: defaultThreads(input.graph),
    ...plain,
    ...(tables && masses && { masses: await tables.readMasses(masses, input) }),
    ...(tables && start && { start: await tables.readStart(start, input) }),
    ...progressOption(),
  };
}
