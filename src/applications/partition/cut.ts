import type { Adjacency } from '../../graph/graph.js';

/** The total weight of the edges whose ends lie in different parts. */
export function cutOf(graph: Adjacency, assignment: Int32Array): number {
  const { vertexCount, offsets, neighbors, weights } = graph;
  let cut = 0;
  for (let v = 0; v < vertexCount; v++) {
    const own = assignment[v];
    for (let entry = offsets[v], end = offsets[v + 1]; entry < end; entry++) {
      if (assignment[neighbors[entry]] > own) cut += weights ? weights[entry] : 1;
    }
  }
  return cut;
}
