import { solverKernels } from '../backend/families/solver.js';
import type { Lanes, Operator, Pairs } from '../backend/kernels/solver.js';
import type { Workspace } from '../backend/workspace.js';

/** x ← approximately L⁺b, for a b that sums to zero. */
export type Preconditioner = (b: Pairs, x: Pairs) => void;

const ONES: Lanes = [1, 1];
/** A direction with less than this part of its energy outside the last one is all rounding. */
const DEPENDENT = 1e-10;

/** A lane with nothing to solve has no energy, and takes no step. */
function ratio(numerator: number, denominator: number): number {
  return denominator > 0 ? numerator / denominator : 0;
}

/** Steps of flexible conjugate gradients around a cycle, which find its best scaling. Overwrites b. */
export function withKrylovSteps(
  workspace: Workspace,
  level: Operator,
  cycle: Preconditioner,
  steps: number,
): Preconditioner {
  const kernels = workspace.kernels(solverKernels);
  const allocate = (): Pairs => workspace.allocate(Float64Array, 2 * level.vertexCount);
  const [p, z, Lp] = [allocate(), allocate(), allocate()];
  // The last step needs no image, so with two steps one array serves for both.
  const Lz = steps > 2 ? allocate() : Lp;
  return (b, x) => {
    cycle(b, p);
    const [energy, , pb] = kernels.multiply(level, p, Lp, p, b);
    let pLp = energy;
    let length: Lanes = [ratio(pb[0], pLp[0]), ratio(pb[1], pLp[1])];
    kernels.scaleRows(p, undefined, length, x);
    for (let step = 1; step < steps; step++) {
      kernels.blend(ONES, b, [-length[0], -length[1]], Lp, b);
      cycle(b, z);
      const [zLz, pLz, zb] = kernels.multiply(level, z, Lz, p, b);
      const turn: Lanes = [-ratio(pLz[0], pLp[0]), -ratio(pLz[1], pLp[1])];
      const rest = (lane: number): number => {
        const outside = zLz[lane] + turn[lane] * pLz[lane];
        return outside > DEPENDENT * zLz[lane] ? outside : 0;
      };
      pLp = [rest(0), rest(1)];
      length = [ratio(zb[0], pLp[0]), ratio(zb[1], pLp[1])];
      kernels.blend(ONES, z, turn, p, p);
      kernels.blend(ONES, x, length, p, x);
      if (step + 1 < steps) kernels.blend(ONES, Lz, turn, Lp, Lp);
    }
  };
}
