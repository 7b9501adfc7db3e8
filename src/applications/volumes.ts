import type { Graph } from '../graph/graph.js';
import { largestOf, scaledDegrees, scaleFor } from '../laplacian/scale.js';

/** Weighted degrees, scaled so that their sums neither overflow nor vanish. */
export interface Volumes {
  readonly scale: number;
  readonly degrees: Float64Array;
}

export function volumesOf(graph: Graph): Volumes {
  const scale = graph.weights?.length ? scaleFor(largestOf(graph.weights)) : 1;
  return { scale, degrees: scaledDegrees(graph, scale) };
}

/** x of L x = λ D x, from the eigenvector D^½ x of the normalized Laplacian. */
export function unnormalized(vector: Float64Array, { degrees }: Volumes): Float64Array {
  return vector.map((entry, v) => entry / Math.sqrt(degrees[v]));
}
