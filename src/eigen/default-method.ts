import { denseVectors } from './dense/laplacian.js';
import { blockPairs, denseSize } from './lobpcg/block.js';
import { solveByCascade } from './lobpcg/cascade.js';
import type { Solution, Task } from './method.js';

/** Graphs up to this size are solved densely, to machine precision. */
export const SMALL_GRAPH = 200;

export function solveByDefault(task: Task): Solution {
  const { laplacian, count } = task;
  const { workspace, graph, positions } = laplacian;
  const { vertexCount } = graph;
  if (vertexCount > Math.max(SMALL_GRAPH, denseSize(blockPairs(count))))
    return solveByCascade(task);

  const dense = denseVectors(workspace, graph, count);
  const vectors = dense.vectors.map((x) => x.map((_, v) => x[positions[v]]));
  const [value] = dense.values;
  const vector = (): Float64Array => vectors[0].slice();
  task.report?.({ phase: 'cascade', level: 0, vertexCount, iteration: 0, value, vector });
  const levels = [{ vertexCount, edgeCount: graph.neighbors.length / 2, steps: 0 }];
  return { vectors, iterations: 0, levels, isConverged: true };
}
