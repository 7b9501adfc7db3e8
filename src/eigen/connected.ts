import { memoryLimit } from '../backend/memory.js';
import { withWorkspace } from '../backend/open.js';
import type { Graph } from '../graph/graph.js';
import { findGroupsApart } from '../laplacian/apart.js';
import type { Laplacian } from '../laplacian/laplacian.js';
import { type Prepared, prepareGraph } from '../laplacian/prepare.js';
import { DEFAULT_SEED } from '../random.js';
import { RESOLUTION } from './accuracy.js';
import { solveApart } from './apart.js';
import { solveBy } from './choice.js';
import { rehearseMeasuring } from './measure.js';
import type { Task } from './method.js';
import type { Request, Solve } from './request.js';
import type { Outcome } from './results.js';
import { fromCallerVector, reporterFor, toEigenpairs } from './units.js';

function solveWhole(
  { problem, laplacian }: Prepared,
  request: Request,
  prepareAgain: () => Laplacian,
): Outcome {
  const { method, count, tolerance, maxIterations, seed = DEFAULT_SEED } = request;
  const start = request.start.map((vector) => fromCallerVector(problem, vector));
  const report = reporterFor(problem, request);
  const task: Task = {
    laplacian,
    count,
    tolerance,
    maxIterations,
    seed,
    start,
    report,
    bytes: memoryLimit(request.backend),
    unfit: new Set(),
  };
  rehearseMeasuring(problem);
  const { vectors, values, ...summary } = solveBy(method, task, prepareAgain);
  const promised = summary.ending === 'converged' && method !== 'cascadic' ? tolerance : Infinity;
  const pairs = toEigenpairs(
    problem,
    { vectors, values },
    promised,
    laplacian.diagonal.largestDiagonal,
  );
  return { pairs, components: 1, ...summary };
}

/** Solves a graph of the right shape, or gives nothing if it proves to be disconnected. */
export function solveConnected(
  graph: Graph,
  request: Request,
  solvePart: Solve,
): Outcome | undefined {
  const found = withWorkspace(request, (workspace) => {
    const prepare = (): Prepared | undefined => prepareGraph(workspace, graph, request);
    const prepared = prepare();
    if (!prepared) return undefined;
    // The lighter side of such a cut has a Rayleigh quotient below the resolution.
    const groups =
      request.method !== 'cascadic' && findGroupsApart(prepared.laplacian, RESOLUTION / 2);
    if (groups) return { problem: prepared.problem, groups };
    return solveWhole(prepared, request, () => (prepare() as Prepared).laplacian);
  });
  if (!found || !('groups' in found)) return found;
  return solveApart(graph, found.problem, found.groups, request, solvePart);
}
