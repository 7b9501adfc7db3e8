// What doubles can resolve of an eigenpair.

/** The most by which a finished residual may exceed the rounding floor. */
export const MOST_FLOORS = 32;

/** The residual that rounding x to doubles can cause, where `largestDiagonal` is the largest d / m. */
export function roundingFloor(largestDiagonal: number): number {
  return 8 * Number.EPSILON * largestDiagonal;
}
