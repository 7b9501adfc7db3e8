// Between a method's scaled problem and the caller's own.
import { FiedlerError } from '../errors.js';
import { invalidGraph } from '../graph/input.js';
import type { Problem } from '../laplacian/problem.js';
import { largestOf, scaleFor } from '../laplacian/scale.js';
import { measure, signOf, standardize } from './measure.js';
import type { Task } from './method.js';
import type { Progress } from './options.js';
import type { Request } from './request.js';
import type { Eigenpair } from './results.js';
import { MOST_FLOORS, roundingFloor } from './rounding.js';

/** Rescaling, summing in another order and dense solves all round more than one step does. */
const FLOOR_SLACK = 2 * MOST_FLOORS;

/** Rounding x adds about ε² times the largest d / m to its value. This keeps seven digits clear. */
const RESOLUTION = 1e-24;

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

/** Measures x afresh, and throws if it misses a tolerance that the method claims to have met. */
export function toEigenpair(
  problem: Problem,
  x: Float64Array,
  tolerance: number,
  guess?: number,
): Eigenpair {
  standardize(x, problem.masses);
  const { value, residual, largestDiagonal } = measure(problem, x, guess);
  if (
    !(residual <= FLOOR_SLACK * roundingFloor(largestDiagonal) || residual <= tolerance * value)
  ) {
    throw new FiedlerError(
      'VERIFICATION_FAILED',
      `The kernels returned a vector whose residual is ${residual / value} times its value; please report this, and try backend: 'js'.`,
    );
  }
  const callerValue = inCallerUnits(problem, value);
  if (callerValue === Infinity || (callerValue === 0 && value > 0)) {
    throw invalidGraph(
      'An eigenvalue is beyond the range of a double; scale the weights towards 1.',
    );
  }
  const vector = toCallerVector(problem, x);
  const isUnresolved = value < RESOLUTION * largestDiagonal;
  return { value: callerValue, vector, residual: inCallerUnits(problem, residual), isUnresolved };
}
