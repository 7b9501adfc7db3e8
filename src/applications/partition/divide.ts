// The two ways to a balanced partition. Both throw if they find none.
import type { SolverOptions } from '../../eigen/options.js';
import { embedding } from '../../eigen/solve.js';
import type { Session } from './levels.js';
import { cutAtMass } from './median.js';
import { bisectAndRefine, refineParts } from './multilevel.js';
import { fits } from './packing.js';
import { type Problem, planFor } from './problem.js';
import { bisectRecursively } from './recursion.js';
import { enforceBalance } from './repair.js';

export function divide(session: Session, problem: Problem): Int32Array {
  const { graph, balance, piece } = problem;
  const assignment = bisectAndRefine(session, piece, planFor(problem, 'bisect'));
  enforceBalance(graph, balance, assignment);
  const refined = refineParts(session, piece, assignment, planFor(problem, 'refine'));
  // Refinement saw rounded weights, and the promise is about the caller's.
  return fits(balance, refined) ? refined : assignment;
}

/** Cuts each piece at the weighted median of its Fiedler vector. */
export function divideAtMedians(solver: SolverOptions, problem: Problem): Int32Array {
  const { graph, balance, piece } = problem;
  const whole = { ...piece, weights: graph.weights };
  const assignment = bisectRecursively(whole, planFor(problem, 'bisect'), (part, { target }) =>
    cutAtMass(embedding(part, solver).vectors[0], part.vertexWeights, target),
  );
  enforceBalance(graph, balance, assignment);
  return assignment;
}
