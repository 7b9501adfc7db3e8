import { solverKernels } from '../backend/families/solver.js';
import type { MassGraph } from '../backend/kernels/solver.js';
import type { Workspace } from '../backend/workspace.js';
import { largestOf, scaleFor } from '../laplacian/scale.js';
import { solveByCascade } from './cascade.js';

/** Refinement moves the cut anyway, so vectors that are merely smooth serve as well as exact ones. */
const ROUGHLY = { tolerance: 0.3, maxIterations: 3 };
/** The solver needs positive masses. */
const LEAST_MASS = 1e-9;

/** Rough solutions of L x = λ M x for the lowest λ, on a connected graph in the workspace. */
export function roughVectors(
  workspace: Workspace,
  graph: MassGraph & { masses: Float64Array },
  count: number,
  seed: number,
): Float64Array[] {
  const kernels = workspace.kernels(solverKernels);
  const { vertexCount } = graph;
  return workspace.scoped(() => {
    // The solver uses up the graph that it is given, and wants its numbers near 1.
    const positions = workspace.allocate(Int32Array, vertexCount);
    const copy = {
      vertexCount,
      offsets: workspace.allocate(Int32Array, vertexCount + 1),
      neighbors: workspace.allocate(Int32Array, graph.neighbors.length),
      weights: graph.weights && workspace.allocate(Float64Array, graph.weights.length),
      masses: workspace.allocate(Float64Array, vertexCount),
    };
    kernels.renumber(graph, copy, positions);
    if (copy.weights) kernels.rescale(copy.weights, scaleFor(largestOf(copy.weights)), 0);
    for (let v = 0; v < vertexCount; v++) copy.masses[positions[v]] = graph.masses[v];
    kernels.rescale(copy.masses, scaleFor(largestOf(copy.masses) || 1), LEAST_MASS);
    return solveByCascade({
      ...ROUGHLY,
      workspace,
      graph: copy,
      positions,
      count: Math.min(count, vertexCount - 1),
      seed,
      start: [],
      report: undefined,
    }).vectors;
  });
}
