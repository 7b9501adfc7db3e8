// Near the end, most of a residual is rough, and Jacobi sweeps remove that for a fifth of a step each.
// They would spoil the angles between vectors, so they serve only where one is wanted.
import type { Operator, Pairs, SolverKernels } from '../../backend/kernels/solver.js';

/** The inverses of points that cover the spectrum of D⁻¹L evenly, however early the sweeps stop. */
const DAMPINGS = [0.75, 2, 0.55, 1.1, 3, 0.7, 0.9, 1.5];
/** One, three and six sweeps cut a mesh's residual by 2, 4 and 10, and a network's by half as much. */
export const POLISH_REACH = 6;
/** A looser solve takes only a few steps, and a rough cut needs the shape that they give it. */
export const POLISHED_TOLERANCE = 1e-3;

/**
 * Sweeps until the first lane's residual is at most `bound`, or the sweeps run out, and gives it.
 * `residual` comes in as L x − θ M x, for the lane's value θ.
 */
export function polish(
  kernels: SolverKernels,
  level: Operator,
  x: Pairs,
  residual: Pairs,
  known: { readonly value: number; readonly residual: number },
  bound: number,
): number {
  let norm = known.residual;
  for (const damping of DAMPINGS) {
    if (norm <= bound) break;
    kernels.scaleRows(residual, level.inverseDegrees, [damping, 0], residual);
    kernels.blend([1, 1], x, [-1, 0], residual, x);
    norm = Math.sqrt(kernels.eigenResidual(level, x, [known.value, 0], residual)[0]);
  }
  return norm;
}
