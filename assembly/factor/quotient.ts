// The quotient graph of an elimination, as in the reference twin, which explains it.
import { intAt, setInt } from '../memory';

/** Never constructed: it names eight words, so that all that is known of a vertex shares a cache line. */
export class Node {
  start: i32 = 0;
  length: i32 = 0;
  elementCount: i32 = 0;
  size: i32 = 0;
  degree: i32 = 0;
  stamp: i32 = 0;
  next: i32 = 0;
  round: i32 = 0;
}

/** Never constructed: it names the words of a record that the binding fills in, in this order. */
export class Quotient {
  remaining: i32 = 0;
  least: i32 = 0;
  hubCount: i32 = 0;
  pivotCount: i32 = 0;
  clock: i32 = 0;
  used: i32 = 0;
  room: i32 = 0;
  nodes: usize = 0;
  lists: usize = 0;
  variables: usize = 0;
  buckets: usize = 0;
  parents: usize = 0;
  pivots: usize = 0;
}

export function nodeAt(nodes: usize, v: i32): Node {
  return changetype<Node>(nodes + ((v as usize) << 5));
}

/** The lists come in as a copy of the neighbours, and `buckets` and `parents` as −1. */
export function enlist(from: i32, to: i32, graph: Quotient, offsets: usize, hubDegree: i32): void {
  for (let v = from; v < to; v++) {
    const node = nodeAt(graph.nodes, v);
    const length = intAt(offsets, v + 1) - intAt(offsets, v);
    node.start = intAt(offsets, v);
    node.length = node.degree = length;
    node.elementCount = node.stamp = node.round = 0;
    node.size = i32(length <= hubDegree);
    setInt(graph.variables, v, v);
    graph.remaining += node.size;
    graph.hubCount += 1 - node.size;
  }
}
