import { withWorkspace } from '../backend/open.js';
import type { Graph } from '../graph/graph.js';
import { prepareGraph } from '../laplacian/prepare.js';
import { DEFAULT_SEED } from '../random.js';
import { solveByDefault } from './default-method.js';
import { solveCascadic } from './paper/cascadic.js';
import type { Request } from './request.js';
import type { Outcome } from './results.js';
import { fromCallerVector, reporterFor, toEigenpair } from './units.js';

/** Solves a graph of the right shape, or gives nothing if it proves to be disconnected. */
export function solveConnected(graph: Graph, request: Request): Outcome | undefined {
  const { tolerance } = request;
  const isPublished = request.method === 'cascadic';
  const solve = isPublished ? solveCascadic : solveByDefault;
  return withWorkspace(request, (workspace) => {
    const prepared = prepareGraph(workspace, graph, request);
    if (!prepared) return undefined;
    const { problem, laplacian } = prepared;
    const { vectors, values, iterations, levels, isConverged } = solve({
      laplacian,
      count: request.count,
      tolerance,
      maxIterations: request.maxIterations,
      seed: request.seed ?? DEFAULT_SEED,
      start: request.start.map((vector) => fromCallerVector(problem, vector)),
      report: reporterFor(problem, request),
    });
    const promised = isConverged && !isPublished ? tolerance : Infinity;
    const pairs = vectors.map((x, i) => toEigenpair(problem, x, promised, values?.[i]));
    pairs.sort((a, b) => a.value - b.value);
    return { pairs, iterations, components: 1, levels, isConverged };
  });
}
