import { withWorkspace } from '../backend/open.js';
import { FiedlerError } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { invalidGraph } from '../graph/input.js';
import { DEFAULT_SEED } from '../random.js';
import { solveByDefault } from './default-method.js';
import { measure, signOf, standardize } from './measure.js';
import type { Task } from './method.js';
import type { Progress } from './options.js';
import { solveCascadic } from './paper/cascadic.js';
import { largestOf, loadProblem, type Scaled, scaleFor } from './problem.js';
import type { Request } from './request.js';
import type { Outcome, Pair } from './results.js';
import { roundingFloor } from './stopping.js';

const METHODS = {
  lobpcg: { solve: solveByDefault, tolerance: 1e-4, promisesResidual: true },
  cascadic: { solve: solveCascadic, tolerance: 1e-8, promisesResidual: false },
};

/** Rescaling, summing in another order and dense solves all round more than one step does. */
const FLOOR_SLACK = 64;

/** Rounding x adds about ε² times the largest d / m to its value. This keeps seven digits clear. */
const RESOLUTION = 1e-24;

export function toleranceOf({ method = 'lobpcg', tolerance }: Request): number {
  return tolerance ?? METHODS[method].tolerance;
}

function inCallerUnits({ massScale, weightScale }: Scaled, value: number): number {
  return value * (massScale / weightScale);
}

/** Turns a standardized x, in place, into the vector that the caller asked for. */
function toCallerVector({ masses, massScale, normalized }: Scaled, x: Float64Array): Float64Array {
  if (masses)
    for (let v = 0; v < x.length; v++) x[v] *= Math.sqrt(normalized ? masses[v] : massScale);
  if (signOf(x) < 0) for (let v = 0; v < x.length; v++) x[v] = 0 - x[v];
  return x;
}

function fromCallerVector({ masses, normalized }: Scaled, vector: Float64Array): Float64Array {
  const scale = scaleFor(largestOf(vector));
  return vector.map((own, v) => (own * scale) / (masses && normalized ? Math.sqrt(masses[v]) : 1));
}

function toCallerProgress(scaled: Scaled, progress: Progress, isLive: () => boolean): Progress {
  const { value, residual, vector } = progress;
  const callerVector = (): Float64Array => {
    if (!vector || !isLive()) {
      throw new FiedlerError('INVALID_OPTION', 'Call vector() inside onProgress, not after it.');
    }
    const x = vector();
    standardize(x, scaled.masses);
    return toCallerVector(scaled, x);
  };
  return {
    ...progress,
    ...(value !== undefined && { value: inCallerUnits(scaled, value) }),
    ...(residual !== undefined && { residual: inCallerUnits(scaled, residual) }),
    ...(vector && { vector: callerVector }),
  };
}

function reporterFor(scaled: Scaled, { onProgress }: Request): Task['report'] {
  if (!onProgress) return undefined;
  return (progress) => {
    let isLive = true;
    try {
      onProgress(toCallerProgress(scaled, progress, () => isLive));
    } finally {
      isLive = false;
    }
  };
}

/** Measures x afresh, and throws if it misses a tolerance that the method claims to have met. */
function toPair(scaled: Scaled, x: Float64Array, guess?: number, tolerance = Infinity): Pair {
  standardize(x, scaled.masses);
  const { value, residual, highestRate } = measure(scaled, x, guess);
  if (!(residual <= FLOOR_SLACK * roundingFloor(highestRate) || residual <= tolerance * value)) {
    throw new FiedlerError(
      'VERIFICATION_FAILED',
      `The kernels returned a vector whose residual is ${residual / value} times its value; please report this, and try backend: 'js'.`,
    );
  }
  const callerValue = inCallerUnits(scaled, value);
  if (callerValue === Infinity || (callerValue === 0 && value > 0)) {
    throw invalidGraph(
      'An eigenvalue is beyond the range of a double; scale the weights towards 1.',
    );
  }
  const vector = toCallerVector(scaled, x);
  const isUnresolved = value < RESOLUTION * highestRate;
  return { value: callerValue, vector, residual: inCallerUnits(scaled, residual), isUnresolved };
}

/** Solves a graph of the right shape, or gives nothing if it proves to be disconnected. */
export function solveConnected(graph: Graph, request: Request): Outcome | undefined {
  const method = METHODS[request.method ?? 'lobpcg'];
  const tolerance = toleranceOf(request);
  return withWorkspace(request, (workspace) => {
    const problem = loadProblem(workspace, graph, request);
    if (!problem) return undefined;
    const { scaled } = problem;
    const { vectors, values, iterations, levels, isConverged } = method.solve({
      workspace,
      graph: problem.graph,
      positions: problem.positions,
      count: request.count,
      tolerance,
      maxIterations: request.maxIterations,
      seed: request.seed ?? DEFAULT_SEED,
      start: request.start.map((vector) => fromCallerVector(scaled, vector)),
      report: reporterFor(scaled, request),
    });
    const promised = isConverged && method.promisesResidual ? tolerance : Infinity;
    const pairs = vectors.map((x, i) => toPair(scaled, x, values?.[i], promised));
    pairs.sort((a, b) => a.value - b.value);
    return { pairs, iterations, components: 1, levels, isConverged };
  });
}
