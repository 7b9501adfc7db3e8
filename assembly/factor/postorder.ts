import { intAt, setInt } from '../memory';
import { nodeAt, Quotient } from './quotient';

/**
 * Gives each pivot its columns, after those of the pivots that it absorbed. `next` ends as its first
 * column, and `round` as its first free one.
 */
export function placePivots(graph: Quotient, vertexCount: i32, heights: usize): void {
  const nodes = graph.nodes;
  for (let i = 0; i < graph.pivotCount; i++) {
    const pivot = nodeAt(nodes, intAt(graph.pivots, i));
    pivot.length = -pivot.size;
  }
  for (let i = 0; i < graph.pivotCount; i++) {
    const p = intAt(graph.pivots, i);
    nodeAt(nodes, intAt(graph.parents, p)).length += nodeAt(nodes, p).length;
  }
  // Node −1 is the parent of the roots, and stands for the hubs.
  const hubs = nodeAt(nodes, -1);
  hubs.start = hubs.next = hubs.round = vertexCount - graph.hubCount;
  if (graph.hubCount) setInt(heights, hubs.start, graph.hubCount - 1);
  for (let i = graph.pivotCount - 1; i >= 0; i--) {
    const p = intAt(graph.pivots, i);
    const pivot = nodeAt(nodes, p);
    const parent = nodeAt(nodes, intAt(graph.parents, p));
    pivot.start = pivot.next = pivot.round = parent.start + pivot.size;
    parent.start -= pivot.length;
    setInt(heights, pivot.next, pivot.elementCount - pivot.size - 1);
  }
}

export function placeVertices(
  from: i32,
  to: i32,
  graph: Quotient,
  ranks: usize,
  order: usize,
  firsts: usize,
): void {
  const nodes = graph.nodes;
  const parents = graph.parents;
  for (let v = from; v < to; v++) {
    let p = v;
    while (p >= 0 && nodeAt(nodes, p).size === 0) p = intAt(parents, p);
    for (let u = v; u !== p; ) {
      const next = intAt(parents, u);
      setInt(parents, u, p);
      u = next;
    }
    const column = nodeAt(nodes, p).round++;
    setInt(ranks, v, column);
    setInt(order, column, v);
    setInt(firsts, column, nodeAt(nodes, p).next);
  }
}
