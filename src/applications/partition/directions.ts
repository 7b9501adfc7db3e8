import type { IntegerGraph } from '../../backend/kernels/partition.js';
import { roughVectors } from '../../eigen/rough.js';
import { drawSeed, type Level, type Session } from './levels.js';

/** Three vectors span the directions of a 3D mesh. */
const VECTORS = 3;

/** Rough solutions of L x = λ M x for the lowest λ, on a connected graph. */
export function lowVectors(session: Session, graph: IntegerGraph): Float64Array[] {
  return roughVectors(session.workspace, graph, VECTORS, drawSeed(session));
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
