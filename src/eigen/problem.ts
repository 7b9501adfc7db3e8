import { solverKernels } from '../backend/families/solver.js';
import type { MassGraph } from '../backend/kernels/solver.js';
import type { Workspace } from '../backend/workspace.js';
import { checkGraph, malformed } from '../graph/check.js';
import type { Adjacency, Graph } from '../graph/graph.js';
import { invalidGraph } from '../graph/input.js';
import { largestOf, scaledDegrees, scaleFor } from '../laplacian/scale.js';
import type { Request } from './request.js';

/** Scaled weights are raised to this, far below rounding, so that their inverses can be squared. */
const LEAST_WEIGHT = 1e-138;
const WIDEST_MASS_RATIO = 1e120;

/** The caller's problem, scaled so that nothing overflows. Powers of four keep that exact. */
export interface Scaled {
  readonly graph: Graph;
  readonly weightScale: number;
  /** Already scaled, in the caller's order. */
  readonly masses: Float64Array | undefined;
  readonly massScale: number;
  readonly normalized: boolean;
}

/** A connected problem in a workspace. */
interface Problem {
  readonly scaled: Scaled;
  readonly graph: MassGraph;
  readonly positions: Int32Array;
}

export function scaleProblem(
  graph: Graph,
  weightScale: number,
  { masses: given, normalized = false }: Request,
): Scaled {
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

function allocateLike(workspace: Workspace, graph: Adjacency): Adjacency {
  return {
    vertexCount: graph.vertexCount,
    offsets: workspace.allocate(Int32Array, graph.offsets.length),
    neighbors: workspace.allocate(Int32Array, graph.neighbors.length),
    weights: graph.weights && workspace.allocate(Float64Array, graph.weights.length),
  };
}

function copyOf(
  workspace: Workspace,
  { vertexCount, offsets, neighbors, weights }: Adjacency,
): Adjacency {
  return {
    vertexCount,
    offsets: workspace.copy(Int32Array, offsets),
    neighbors: workspace.copy(Int32Array, neighbors),
    weights: weights && workspace.copy(Float64Array, weights),
  };
}

/**
 * Copies a graph of the right shape into the workspace, checks its contents there, and puts it in
 * breadth-first order, for the cache and for compact aggregates. Gives nothing if it is disconnected.
 */
export function loadProblem(
  workspace: Workspace,
  graph: Graph,
  request: Request,
): Problem | undefined {
  const kernels = workspace.kernels(solverKernels);
  const { vertexCount } = graph;
  const loaded = allocateLike(workspace, graph);
  const positions = workspace.allocate(Int32Array, vertexCount);
  const heaviest = workspace.scoped(() => {
    const copy = copyOf(workspace, graph);
    const heaviest = kernels.inspect(copy);
    if (heaviest < 0) {
      checkGraph(graph);
      throw malformed('it changed while it was being read');
    }
    const reached = kernels.renumber(copy, loaded, positions);
    return reached === vertexCount ? heaviest : undefined;
  });
  if (heaviest === undefined) return undefined;

  const scaled = scaleProblem(graph, scaleFor(heaviest), request);
  if (loaded.weights) kernels.rescale(loaded.weights, scaled.weightScale, LEAST_WEIGHT);
  if (!scaled.masses) return { scaled, graph: loaded, positions };
  const masses = workspace.allocate(Float64Array, vertexCount);
  for (let v = 0; v < vertexCount; v++) masses[positions[v]] = scaled.masses[v];
  return { scaled, graph: { ...loaded, masses }, positions };
}
