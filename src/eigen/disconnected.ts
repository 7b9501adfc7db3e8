import { connectedComponents, type Groups, inducedSubgraphs } from '../graph/components.js';
import type { Graph } from '../graph/graph.js';
import { largestOf, scaledDegrees, scaleFor } from '../laplacian/scale.js';
import { signOf } from './measure.js';
import type { LevelSummary } from './method.js';
import { type Request, restrictRequest, type Solve, spread } from './request.js';
import type { Eigenpair, Outcome } from './results.js';

/** Components renumbered by falling size, ties in their first vertices' order. */
function largestFirst({ count, assignment }: Groups): Groups {
  const sizes = new Int32Array(count);
  for (const component of assignment) sizes[component]++;
  const order = sizes.map((_, component) => component).sort((a, b) => sizes[b] - sizes[a] || a - b);
  const ranks = new Int32Array(count);
  for (let rank = 0; rank < count; rank++) ranks[order[rank]] = rank;
  return { count, assignment: assignment.map((component) => ranks[component]) };
}

/**
 * Orthonormal null vectors, of which the j-th sets component j against all later ones. In the
 * normalized problem an isolated vertex has no mass to set against, and gets a vector to itself.
 */
function nullPairs(graph: Graph, components: Groups, request: Request): Eigenpair[] {
  const { assignment } = components;
  const normalized = request.normalized && graph.edgeCount > 0;
  const scale = scaleFor(
    largestOf((normalized ? graph.weights : request.masses) ?? Float64Array.of(1)),
  );
  const masses = normalized
    ? scaledDegrees(graph, scale)
    : request.masses?.map((mass) => mass * scale);
  const totals = new Float64Array(components.count);
  for (let v = 0; v < assignment.length; v++) totals[assignment[v]] += masses ? masses[v] : 1;
  const later = new Float64Array(components.count);
  for (let c = components.count - 2; c >= 0; c--) later[c] = later[c + 1] + totals[c + 1];

  return Array.from({ length: Math.min(request.count, components.count - 1) }, (_, j) => {
    const both = totals[j] + later[j];
    const own = Math.sqrt(later[j] / both) / Math.sqrt(totals[j]);
    const others = -Math.sqrt(totals[j] / both) / Math.sqrt(later[j]);
    const vector = new Float64Array(assignment.length);
    for (let v = 0; v < vector.length; v++) {
      if (later[j] === 0) vector[v] = assignment[v] === j + 1 ? 1 : 0;
      else if (assignment[v] >= j) {
        const factor = Math.sqrt(masses && normalized ? masses[v] : scale);
        vector[v] = factor * (assignment[v] === j ? own : others);
      }
    }
    const sign = signOf(vector);
    return { value: 0, vector: vector.map((entry) => sign * entry + 0), residual: 0 };
  });
}

/** The further zeros, then the smallest non-zero values of all components. */
export function solveDisconnected(graph: Graph, request: Request, solvePart: Solve): Outcome {
  const components = largestFirst(connectedComponents(graph));
  const zeros = nullPairs(graph, components, request);
  const missing = request.count - zeros.length;
  const found: { pair: Eigenpair; vertices: Int32Array }[] = [];
  let iterations = 0;
  let isConverged = true;
  let levels: readonly LevelSummary[] | undefined;
  // Values are missing only if there are no more components than values, so this loop is short.
  for (const { graph: part, vertices } of missing > 0 ? inducedSubgraphs(graph, components) : []) {
    if (part.vertexCount < 2) break;
    const outcome = solvePart(
      part,
      restrictRequest({ ...request, count: missing }, vertices, graph.vertexCount),
    );
    found.push(...outcome.pairs.map((pair) => ({ pair, vertices })));
    iterations += outcome.iterations;
    isConverged &&= outcome.isConverged;
    levels ??= outcome.levels;
  }
  const rest = found
    .sort((a, b) => a.pair.value - b.pair.value)
    .slice(0, missing)
    .map(({ pair, vertices }) => ({
      ...pair,
      vector: spread(pair.vector, vertices, graph.vertexCount),
    }));
  const pairs = [...zeros, ...rest];
  return { pairs, iterations, components: components.count, levels: levels ?? [], isConverged };
}
