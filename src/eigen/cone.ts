import { checkGraph } from '../graph/check.js';
import { inducedSubgraph } from '../graph/components.js';
import type { Graph } from '../graph/graph.js';
import { largestOf, scaleFor } from '../laplacian/scale.js';
import { SMALL_GRAPH } from './default-method.js';
import type { Progress } from './options.js';
import { type Scaled, scaleProblem } from './problem.js';
import { type Request, restrictRequest, type Solve, spread } from './request.js';
import type { Outcome } from './results.js';
import { fromCallerVector, reporterFor, toPair } from './units.js';

/** The one ratio of weight to mass on an apex's edges to the base, if there is one. */
function rateOf({ graph, masses, weightScale }: Scaled, apex: number, base: Int32Array): number {
  const rateAt = (v: number): number => {
    const weight = graph.weights?.[graph.offsets[apex] + v - Number(v > apex)] ?? 1;
    return (weight * weightScale) / (masses?.[v] ?? 1);
  };
  const rate = rateAt(base[0]);
  return base.every((v) => Math.abs(rateAt(v) - rate) <= 4 * Number.EPSILON * rate) ? rate : NaN;
}

/**
 * An apex, joined alike to every other vertex, adds one constant to all the values of the rest, the
 * base. That crowds them so closely that iteration would crawl, as on a wheel. This solves the base
 * instead, or gives nothing if the graph is no such cone.
 */
export function solveCone(graph: Graph, request: Request, solveBase: Solve): Outcome | undefined {
  const { vertexCount, edgeCount, offsets, weights } = graph;
  if (request.method === 'cascadic' || vertexCount <= SMALL_GRAPH) return undefined;
  const isApex = (v: number): boolean => offsets[v + 1] - offsets[v] === vertexCount - 1;
  const apexes: number[] = [];
  for (let v = 0; v < vertexCount; v++) if (isApex(v)) apexes.push(v);
  if (apexes.length === 0 || apexes.length + request.count >= vertexCount) return undefined;

  checkGraph(graph);
  const scaled = scaleProblem(graph, weights ? scaleFor(largestOf(weights)) : 1, request);
  const { masses, weightScale } = scaled;
  const base = new Int32Array(vertexCount).map((_, v) => v).filter((v) => !isApex(v));
  const rates = apexes.map((apex) => rateOf(scaled, apex, base));
  const shift = rates.reduce((sum, rate) => sum + rate);
  if (Number.isNaN(shift)) return undefined;

  const report = reporterFor(scaled, request);
  const onProgress = ({ value, residual, ...rest }: Progress): void =>
    report?.({
      ...rest,
      value: value === undefined ? value : value * weightScale + shift,
      residual: residual && residual * weightScale,
    });
  const start = request.start.map((vector) => fromCallerVector(scaled, vector));
  const whole = { ...request, normalized: false, masses, start, onProgress: report && onProgress };
  const outcome = solveBase(
    inducedSubgraph(graph, base),
    restrictRequest(whole, base, vertexCount),
  );
  const promised = outcome.isConverged ? request.tolerance : Infinity;
  const pairs = outcome.pairs.map(({ vector }) =>
    toPair(scaled, spread(vector, base, vertexCount), promised),
  );

  // The remaining eigenvectors set apexes against the base, and this bounds their values from below.
  const baseMass = base.reduce((sum, v) => sum + (masses?.[v] ?? 1), 0);
  const highest = outcome.pairs[pairs.length - 1].value * weightScale + shift;
  if (apexes.some((apex, i) => (rates[i] * baseMass) / (masses?.[apex] ?? 1) < highest))
    return undefined;
  return {
    ...outcome,
    pairs,
    components: 1,
    levels: [{ vertexCount, edgeCount, steps: 0 }, ...outcome.levels],
  };
}
