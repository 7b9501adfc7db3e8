// What a residual says about an eigenpair, and what doubles can resolve of one.

/** Rounding x adds about ε² times the largest d / m to its value. This keeps seven digits clear. */
export const RESOLUTION = 1e-24;

/** The most by which a finished residual may exceed the rounding floor. */
export const MOST_FLOORS = 32;

/** A blend of values further apart has too large a residual to pass for converged. */
export const CROWDED_GAP = 1e-3;

/** The final measurement rounds differently, so a method aims this much lower. */
export const MARGIN = 0.999;

/** The relative error that a value may have: 2e-7 by default. */
export function valueError(tolerance: number): number {
  return 20 * tolerance * tolerance;
}

/** The residual that rounding x to doubles can cause, given the largest d / m. */
export function roundingFloor(largestDiagonal: number): number {
  return 8 * Number.EPSILON * largestDiagonal;
}

/**
 * The relative residual that pins a value, when the next one outside the block is only a relative
 * `gap` away. The value's error is about residual² / gap, and never more than the residual.
 */
export function crowdedTolerance(tolerance: number, gap: number): number {
  // In a crowd the gap is itself only an estimate, and errors were up to four times as large.
  const error = valueError(tolerance) / (gap < CROWDED_GAP ? 4 : 1);
  return Math.min(tolerance, Math.max(Math.sqrt(error * Math.max(gap, 0)), error));
}
