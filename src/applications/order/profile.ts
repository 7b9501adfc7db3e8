import { inverseOf } from '../../arrays.js';
import type { Adjacency } from '../../graph/graph.js';

/** How near to the diagonal an ordering brings the entries of the graph's matrix. */
export interface MatrixProfile {
  /** The greatest distance between the positions of an edge's ends. */
  readonly bandwidth: number;
  /** The sum over the rows of the distance from the first entry to the diagonal. */
  readonly envelope: number;
}

/** The profile when `permutation` lists the vertices in order. */
export function measureProfile(
  { vertexCount, offsets, neighbors }: Adjacency,
  permutation: Int32Array,
): MatrixProfile {
  const positions = inverseOf(permutation);
  let [bandwidth, envelope] = [0, 0];
  for (let v = 0; v < vertexCount; v++) {
    let first = positions[v];
    for (let entry = offsets[v]; entry < offsets[v + 1]; entry++) {
      first = Math.min(first, positions[neighbors[entry]]);
    }
    bandwidth = Math.max(bandwidth, positions[v] - first);
    envelope += positions[v] - first;
  }
  return { bandwidth, envelope };
}
