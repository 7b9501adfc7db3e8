import { inverseOf } from '../../arrays.js';
import { createRandom, DEFAULT_SEED, fillPermutation } from '../../random.js';
import { forEachEdge } from '../edges.js';
import type { Graph } from '../graph.js';
import { generate, type Join } from './generate.js';

/** The graphs side by side, their vertices numbered in turn. */
export function disjointUnion(graphs: readonly Graph[]): Graph {
  const vertexCount = graphs.reduce((sum, graph) => sum + graph.vertexCount, 0);
  const edgeCount = graphs.reduce((sum, graph) => sum + graph.edgeCount, 0);
  return generate(vertexCount, edgeCount, (join: Join) => {
    let first = 0;
    for (const graph of graphs) {
      forEachEdge(graph, (u, v, weight) => join(first + u, first + v, weight));
      first += graph.vertexCount;
    }
  });
}

/** The same edges with the weights that `weigh` gives them. */
export function reweighted(
  graph: Graph,
  weigh: (u: number, v: number, weight: number) => number,
): Graph {
  return generate(graph.vertexCount, graph.edgeCount, (join) => {
    forEachEdge(graph, (u, v, weight) => join(u, v, weigh(u, v, weight)));
  });
}

/** The same graph numbered at random. Each vertex's label is its former index. */
export function shuffled(graph: Graph, seed: number = DEFAULT_SEED): Graph {
  const position = new Int32Array(graph.vertexCount);
  fillPermutation(position, createRandom(seed));
  const renumbered = generate(graph.vertexCount, graph.edgeCount, (join) => {
    forEachEdge(graph, (u, v, weight) => join(position[u], position[v], weight));
  });
  return { ...renumbered, labels: Array.from(inverseOf(position)) };
}
