import { crowdedTolerance, MOST_FLOORS, roundingFloor, valueError } from '../accuracy.js';
import { POLISH_REACH } from './polish.js';

/** What is known of one column of the block. */
export interface Estimate {
  value: number;
  /** ‖L x − θ M x‖ in the norm of M⁻¹. */
  residual: number;
  /** How far the value moved in its last step, which is about the error it had before. */
  fall: number;
}

export interface Goal {
  /** The columns that are wanted. The next one is the guard. */
  readonly count: number;
  readonly tolerance: number;
}

/** A guard vector may keep at most this part of an eigenvector that belongs among the wanted ones. */
const MOST_HIDDEN = 0.01;
/**
 * A guard this near may itself lie in a crowd, where it settles before a hidden value shows. A residual
 * of 50 value errors then brings it out, or of 5 in a slow solve. On near-equal cliques 1 solve in 40
 * misses with neither bound, 1 in 300 with the first, and 1 in 2,000 with both.
 */
const [NEAR_GAP, NEAR_ERRORS, SLOW_ERRORS] = [1e-2, 50, 5];
/** Rounding may part equal values by this much. */
const LEAST_GAP = 1e-10;
/** After this many steps the values are clustered, and a small residual no longer pins them. */
const SLOW_STEPS = 30;
/** A block that sits above the rounding floor is accepted within 170 steps, and this must come later. */
const PATIENCE = 200;
/** A value that falls by less, relatively, may be falling by rounding alone. */
const LEAST_GAIN = 1e-12;

/**
 * The tolerance that pins the wanted values. It is the goal's own, unless the whole block lies so
 * close above them that it may be a blend of more values than it holds. Equal values blend harmlessly.
 */
export function pinningTolerance(
  estimates: readonly Estimate[],
  { count, tolerance }: Goal,
  iterations: number,
): number {
  const last = estimates[estimates.length - 1];
  const gap = last.value / estimates[count - 1].value - 1;
  const residual = last.residual / last.value;
  const isSlow = iterations >= SLOW_STEPS;
  // Copies of one value differ only by their errors. So, by chance, may two blends of a crowd.
  const error = Math.max((residual * residual) / NEAR_GAP, LEAST_GAP);
  const areCopies = !isSlow && gap <= Math.min(error, valueError(tolerance));
  if (areCopies || !(gap < NEAR_GAP)) return tolerance;
  const errors = isSlow ? SLOW_ERRORS : NEAR_ERRORS;
  return Math.min(crowdedTolerance(tolerance, gap), errors * valueError(tolerance));
}

/** The pairs of columns that need another step. */
export function unfinishedPairs(
  estimates: readonly Estimate[],
  { count, tolerance }: Goal,
  largestDiagonal: number,
  iterations: number,
): number[] {
  const floor = roundingFloor(largestDiagonal);
  // The slower the convergence, the more steps' worth of fall are still to come.
  const leastFall = Math.max(tolerance * tolerance * Math.min(1, SLOW_STEPS / iterations), 1e-13);
  const isStill = ({ value, fall }: Estimate): boolean =>
    fall <= leastFall * value + 2 * Number.EPSILON * floor;

  // A wide block rounds more than one vector does, which shows as a long stay just above the floor.
  const slowness = Math.max(1, iterations / SLOW_STEPS);
  const patience = Math.min(slowness * slowness, MOST_FLOORS);

  // At the floor the residual can be far above a tiny value, and only the value shows progress.
  const isConverged = (estimate: Estimate): boolean =>
    estimate.residual <= tolerance * estimate.value
      ? iterations < SLOW_STEPS || isStill(estimate)
      : estimate.residual <= patience * floor && isStill(estimate);

  // A part c of a lower eigenvector gives the guard a residual of c · gap, and makes its value
  // fall by about (c · gap)² / λ in a step.
  const guard = estimates[count];
  const highest = estimates[count - 1].value;
  const allowed = MOST_HIDDEN * (guard.value - highest);
  const isGuardSettled =
    guard.residual <= allowed || guard.fall * highest <= allowed * allowed || isStill(guard);

  const pairs = new Set<number>();
  for (let column = 0; column < count; column++) {
    if (!isConverged(estimates[column])) pairs.add(column >> 1);
  }
  if (!isGuardSettled || pairs.has((count - 1) >> 1)) {
    for (let column = count; column < estimates.length; column++) pairs.add(column >> 1);
  }
  return [...pairs];
}

/** Whether a single wanted vector, in no crowd, lacks only what a polish can give it. */
export function isNearlyDone(
  estimates: readonly Estimate[],
  { count, tolerance }: Goal,
  largestDiagonal: number,
  iterations: number,
): boolean {
  const [wanted, guard] = estimates;
  const isCrowded = iterations >= SLOW_STEPS || guard.value <= (1 + NEAR_GAP) * wanted.value;
  const goal = { count, tolerance: POLISH_REACH * tolerance };
  if (isCrowded || wanted.residual > goal.tolerance * wanted.value) return false;
  return unfinishedPairs(estimates, goal, largestDiagonal, iterations).length === 0;
}

/** Notices when steps no longer lower any value or any residual. */
export class Stagnation {
  private readonly best: Omit<Estimate, 'fall'>[] = [];
  private idleSteps = 0;

  /** Call it once a step. */
  isSeenIn(estimates: readonly Estimate[]): boolean {
    this.idleSteps++;
    for (const [column, { value, residual }] of estimates.entries()) {
      const best = this.best[column] ?? { value: Infinity, residual: Infinity };
      if (value > (1 - LEAST_GAIN) * best.value && residual > 0.9 * best.residual) continue;
      this.best[column] = {
        value: Math.min(value, best.value),
        residual: Math.min(residual, best.residual),
      };
      this.idleSteps = 0;
    }
    return this.idleSteps > PATIENCE;
  }
}
