import { inducedSubgraphs } from '../../graph/components.js';
import { identity, sumOf } from '../arrays.js';
import { type Bisector, bisect, type Goal, type Piece } from './bisection.js';

export interface Plan {
  readonly parts: number;
  /** The most mass that a part may have, an integer. */
  readonly limit: number;
  /** Hears what fraction of the bisecting is done. */
  report(fraction: number): void;
}

/** How many bisections deep a division into `parts` goes. */
export function depthOf(parts: number): number {
  return 32 - Math.clz32(parts - 1);
}

/** Each side may use an equal share of its slack now, and keeps the rest for the bisections below. */
function goalFor(total: number, shares: readonly number[], limit: number): Goal {
  const evenMass = (parts: number): number => (total * parts) / (shares[0] + shares[1]);
  const limits = shares.map((parts) => {
    const most = Math.min(Math.max(evenMass(parts), parts * limit), total);
    const depth = depthOf(parts);
    return Math.ceil(most - ((most - evenMass(parts)) * depth) / (depth + 1));
  });
  return { limits, target: evenMass(shares[0]) };
}

/** With uneven masses, parts may come out overloaded or empty. */
export function bisectRecursively(whole: Piece, plan: Plan, bisector: Bisector): Int32Array {
  const assignment = new Int32Array(whole.vertexCount);
  const work = whole.vertexCount * depthOf(plan.parts);
  let done = 0;

  const divide = (piece: Piece, vertices: Int32Array, first: number, parts: number): void => {
    if (piece.vertexCount <= parts) {
      for (let v = 0; v < vertices.length; v++) assignment[vertices[v]] = first + v;
      return;
    }
    const shares = [parts >> 1, parts - (parts >> 1)];
    const sides = bisect(piece, goalFor(sumOf(piece.vertexWeights), shares, plan.limit), bisector);
    for (let v = 0; v < sides.length; v++) assignment[vertices[v]] = first + sides[v] * shares[0];
    done += piece.vertexCount;
    plan.report(done / work);
    if (parts === 2) return;
    let side = 0;
    for (const half of inducedSubgraphs(piece, { count: 2, assignment: sides })) {
      const members = half.vertices;
      for (let v = 0; v < members.length; v++) members[v] = vertices[members[v]];
      if (shares[side] > 1)
        divide(half.graph as Piece, members, first + side * shares[0], shares[side]);
      side++;
    }
  };

  divide(whole, identity(whole.vertexCount), 0, plan.parts);
  if (done < work) plan.report(1);
  return assignment;
}
