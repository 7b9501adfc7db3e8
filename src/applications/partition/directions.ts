import type { IntegerGraph } from '../../backend/partition-kernels.js';
import { solverKernels } from '../../backend/solver-kernels.js';
import { solveByCascade } from '../../eigen/cascade.js';
import { largestOf, scaleFor } from '../../eigen/problem.js';
import { drawSeed, type Level, type Session } from './levels.js';

/** Three vectors span the directions of a 3D mesh. */
const VECTORS = 3;
/** Refinement moves the cut anyway, so vectors that are merely smooth serve as well as exact ones. */
const ROUGHLY = { tolerance: 0.3, maxIterations: 3 };
/** The solver needs positive masses. */
const LEAST_MASS = 1e-9;

/** Rough solutions of L x = λ M x for the lowest λ, on a connected graph. */
export function lowVectors(session: Session, graph: IntegerGraph): Float64Array[] {
  const { workspace } = session;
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
      count: Math.min(VECTORS, vertexCount - 1),
      seed: drawSeed(session),
      start: [],
      report: undefined,
    }).vectors;
  });
}

/** A vector of the level before, averaged over each vertex of this one. */
export function restrictVector({ graph, groups }: Level, vector: Float64Array): Float64Array {
  if (!groups) return vector;
  const means = new Float64Array(graph.vertexCount);
  const counts = new Int32Array(graph.vertexCount);
  for (let v = 0; v < groups.length; v++) {
    const group = groups[v];
    means[group] += (vector[v] - means[group]) / ++counts[group];
  }
  return means;
}

/** Where the lowest eigenvalues are close, any blend of their vectors may give the best cut. */
export function randomBlend({ random }: Session, vectors: readonly Float64Array[]): Float64Array {
  const blend = new Float64Array(vectors[0].length);
  for (const vector of vectors) {
    const factor = random() - 0.5;
    for (let v = 0; v < blend.length; v++) blend[v] += factor * vector[v];
  }
  return blend;
}
