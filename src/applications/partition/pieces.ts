import type { Groups } from '../../graph/components.js';
import type { Adjacency } from '../../graph/graph.js';

/** The components that are left when the edges between parts are taken away, by union-find. */
export function piecesOf(
  { vertexCount, offsets, neighbors }: Adjacency,
  assignment: Int32Array,
): Groups {
  // A parent is never above its child, so each root is its piece's first vertex.
  const parent = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    const own = assignment[v];
    let root = v;
    parent[v] = v;
    for (let entry = offsets[v], end = offsets[v + 1]; entry < end; entry++) {
      let other = neighbors[entry];
      if (other > v || assignment[other] !== own) continue;
      while (parent[other] !== other) {
        parent[other] = parent[parent[other]];
        other = parent[other];
      }
      const higher = Math.max(other, root);
      root = Math.min(other, root);
      parent[higher] = root;
    }
  }
  let count = 0;
  for (let v = 0; v < vertexCount; v++) parent[v] = parent[v] === v ? count++ : parent[parent[v]];
  return { count, assignment: parent };
}

/** The part that holds each group. No group may straddle two. */
export function ownersOf(
  { count, assignment: groups }: Groups,
  assignment: Int32Array,
): Int32Array {
  const owners = new Int32Array(count);
  for (let v = 0; v < groups.length; v++) owners[groups[v]] = assignment[v];
  return owners;
}

export function countPieces(graph: Adjacency, assignment: Int32Array, parts: number): Int32Array {
  const counts = new Int32Array(parts);
  for (const part of ownersOf(piecesOf(graph, assignment), assignment)) counts[part]++;
  return counts;
}
