import type { Adjacency } from '../graph/graph.js';
import { invalidGraph } from '../graph/input.js';
import { largestOf, scaledDegrees, scaleFor } from './scale.js';

const WIDEST_MASS_RATIO = 1e120;

/** The caller's problem, scaled so that nothing overflows. Powers of four keep that exact. */
export interface Problem {
  readonly graph: Adjacency;
  readonly weightScale: number;
  /** Already scaled, in the caller's order. */
  readonly masses: Float64Array | undefined;
  readonly massScale: number;
  readonly normalized: boolean;
}

/** Which M the caller wants: one that is given, the degrees, or else the identity. */
export interface MassChoice {
  readonly masses?: Float64Array;
  readonly normalized?: boolean;
}

export function scaleProblem(
  graph: Adjacency,
  weightScale: number,
  { masses: given, normalized = false }: MassChoice,
): Problem {
  const massScale = given ? scaleFor(largestOf(given)) : normalized ? weightScale : 1;
  const masses = normalized
    ? scaledDegrees(graph, weightScale)
    : given?.map((mass) => mass * massScale);
  const least = masses ? largestOf(masses) / WIDEST_MASS_RATIO : 0;
  if (masses?.some((mass) => mass < least)) {
    const what = normalized ? 'degree' : 'mass';
    throw invalidGraph(
      `The smallest ${what} is ${masses.reduce((a, b) => Math.min(a, b)) / massScale}, over ${WIDEST_MASS_RATIO} times below the largest, which doubles cannot resolve; raise it or drop its vertex.`,
    );
  }
  return { graph, weightScale, masses, massScale, normalized };
}
