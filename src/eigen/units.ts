// Between a method's scaled problem and the caller's own.
import { FiedlerError } from '../errors.js';
import { invalidGraph } from '../graph/input.js';
import type { Problem } from '../laplacian/problem.js';
import { largestOf, scaleFor } from '../laplacian/scale.js';
import { MOST_FLOORS, RESOLUTION, roundingFloor } from './accuracy.js';
import { largestDiagonalOf, measure, signOf, standardize } from './measure.js';
import type { Task } from './method.js';
import type { Progress } from './options.js';
import type { Request } from './request.js';
import { brokenKernels, type Eigenpair } from './results.js';

/** Rescaling, summing in another order and dense solves all round more than one step does. */
const FLOOR_SLACK = 2 * MOST_FLOORS;

function inCallerUnits({ massScale, weightScale }: Problem, value: number): number {
  return value * (massScale / weightScale);
}

/** Turns a standardized x, in place, into the vector that the caller asked for. */
function toCallerVector({ masses, massScale, normalized }: Problem, x: Float64Array): Float64Array {
  if (masses)
    for (let v = 0; v < x.length; v++) x[v] *= Math.sqrt(normalized ? masses[v] : massScale);
  if (signOf(x) < 0) for (let v = 0; v < x.length; v++) x[v] = 0 - x[v];
  return x;
}

export function fromCallerVector(
  { masses, normalized }: Problem,
  vector: Float64Array,
): Float64Array {
  const scale = scaleFor(largestOf(vector));
  return vector.map((own, v) => (own * scale) / (masses && normalized ? Math.sqrt(masses[v]) : 1));
}

function toCallerProgress(problem: Problem, progress: Progress, isLive: () => boolean): Progress {
  const { value, residual, vector } = progress;
  const callerVector = (): Float64Array => {
    if (!vector || !isLive()) {
      throw new FiedlerError('INVALID_OPTION', 'Call vector() inside onProgress, not after it.');
    }
    const x = vector();
    standardize(x, problem.masses);
    return toCallerVector(problem, x);
  };
  return {
    ...progress,
    ...(value !== undefined && { value: inCallerUnits(problem, value) }),
    ...(residual !== undefined && { residual: inCallerUnits(problem, residual) }),
    ...(vector && { vector: callerVector }),
  };
}

export function reporterFor(problem: Problem, { onProgress }: Request): Task['report'] {
  if (!onProgress) return undefined;
  return (progress) => {
    let isLive = true;
    try {
      onProgress(toCallerProgress(problem, progress, () => isLive));
    } finally {
      isLive = false;
    }
  };
}

/** Measures each x afresh, and throws if one misses a tolerance that the method claims to have met. */
export function toEigenpairs(
  problem: Problem,
  vectors: readonly Float64Array[],
  tolerance: number,
  largestDiagonal: number = largestDiagonalOf(problem),
): Eigenpair[] {
  const image = new Float64Array(problem.graph.vertexCount);
  const floor = FLOOR_SLACK * roundingFloor(largestDiagonal);
  const pairs = vectors.map((x) => {
    standardize(x, problem.masses);
    const { value, residual } = measure(problem, x, image);
    if (!(residual <= Math.max(floor, tolerance * (value || Number.MIN_VALUE)))) {
      throw brokenKernels(`a vector whose residual is ${residual / value} times its value`);
    }
    const isUnresolved = value < RESOLUTION * largestDiagonal;
    const callerValue = inCallerUnits(problem, value);
    if (callerValue === Infinity || (callerValue === 0 && !isUnresolved)) {
      throw invalidGraph(
        'An eigenvalue is beyond the range of a double; scale the weights towards 1.',
      );
    }
    const vector = toCallerVector(problem, x);
    return { value: callerValue, vector, residual: inCallerUnits(problem, residual), isUnresolved };
  });
  return pairs.sort((a, b) => a.value - b.value);
}
