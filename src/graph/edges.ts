import type { Graph } from './graph.js';

/** Visits each edge once, lower end first. */
export function forEachEdge(
  graph: Graph,
  visit: (u: number, v: number, weight: number) => void,
): void {
  const { vertexCount, offsets, neighbors, weights } = graph;
  for (let u = 0; u < vertexCount; u++) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      if (neighbors[i] > u) visit(u, neighbors[i], weights ? weights[i] : 1);
    }
  }
}
