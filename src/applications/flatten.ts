import type { Graph } from '../graph/graph.js';

/**
 * The same edges with the square roots of their weights. That keeps their order, and brings groups
 * that are nearly apart closer. For Gaussian affinities it is the same as halving γ.
 */
export function flattened(graph: Graph): Graph {
  return { ...graph, weights: graph.weights?.map(Math.sqrt) };
}
