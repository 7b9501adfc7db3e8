// Between a method's scaled problem and the caller's own.
import { FiedlerError } from '../errors.js';
import { invalidGraph } from '../graph/input.js';
import { largestOf, scaleFor } from '../laplacian/scale.js';
import { measure, signOf, standardize } from './measure.js';
import type { Task } from './method.js';
import type { Progress } from './options.js';
import type { Scaled } from './problem.js';
import type { Request } from './request.js';
import type { Pair } from './results.js';
import { MOST_FLOORS, roundingFloor } from './stopping.js';

/** Rescaling, summing in another order and dense solves all round more than one step does. */
const FLOOR_SLACK = 2 * MOST_FLOORS;

/** Rounding x adds about ε² times the largest d / m to its value. This keeps seven digits clear. */
const RESOLUTION = 1e-24;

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

export function fromCallerVector(
  { masses, normalized }: Scaled,
  vector: Float64Array,
): Float64Array {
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

export function reporterFor(scaled: Scaled, { onProgress }: Request): Task['report'] {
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
export function toPair(scaled: Scaled, x: Float64Array, tolerance: number, guess?: number): Pair {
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
