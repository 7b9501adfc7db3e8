import { accumulate } from './build.js';
import { checkGraph } from './check.js';
import type { Adjacency, Graph } from './graph.js';

/** A division of the vertices into groups numbered from 0. */
export interface Groups {
  readonly count: number;
  /** The group of each vertex. */
  readonly assignment: Int32Array;
}

/** A part of a graph, and the index in the whole of each of its vertices. */
interface Subgraph {
  /** Keeps the labels and vertex weights of the whole, where it has them. */
  readonly graph: Graph;
  readonly vertices: Int32Array;
}

/** Components are numbered in the order of their first vertices. */
export function connectedComponents(graph: Adjacency): Groups {
  return piecesOf(graph, undefined);
}

/** The components that are left when the edges between `parts` are taken away. */
export function piecesOf(
  { vertexCount, offsets, neighbors }: Adjacency,
  parts: Int32Array | undefined,
): Groups {
  // Union-find reads the rows in order, which is kinder to the cache than a search.
  // A parent is never above its child, so each root is its component's first vertex.
  const parent = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    let root = v;
    parent[v] = v;
    for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) {
      let other = neighbors[i];
      if (other > v || (parts && parts[other] !== parts[v])) continue;
      while (parent[other] !== other) {
        parent[other] = parent[parent[other]];
        other = parent[other];
      }
      if (other < root) {
        parent[root] = other;
        root = other;
      } else parent[other] = root;
    }
  }
  let count = 0;
  for (let v = 0; v < vertexCount; v++) parent[v] = parent[v] === v ? count++ : parent[parent[v]];
  return { count, assignment: parent };
}

/** Vertices of group −1 are left out. */
export function countMembers({ count, assignment }: Groups): Int32Array {
  const sizes = new Int32Array(count);
  for (let v = 0; v < assignment.length; v++) if (assignment[v] >= 0) sizes[assignment[v]]++;
  return sizes;
}

/** The vertices of group g, ascending, are `vertices` from `starts[g]` up to `starts[g + 1]`. */
export function groupMembers({ count, assignment }: Groups): {
  starts: Int32Array;
  vertices: Int32Array;
} {
  const starts = new Int32Array(count + 1);
  for (let v = 0; v < assignment.length; v++) starts[assignment[v] + 1]++;
  accumulate(starts);
  const next = starts.slice();
  const vertices = new Int32Array(assignment.length);
  for (let v = 0; v < assignment.length; v++) vertices[next[assignment[v]]++] = v;
  return { starts, vertices };
}

/** The subgraph of each group in turn, in O(n + m) for them all. */
export function* inducedSubgraphs(graph: Graph, groups: Groups): Generator<Subgraph> {
  const { starts, vertices } = groupMembers(groups);
  const position = new Int32Array(graph.vertexCount);
  for (let group = 0; group < groups.count; group++) {
    const members = vertices.subarray(starts[group], starts[group + 1]);
    yield { graph: extract(graph, members, position), vertices: members };
  }
}

/** The subgraph on some vertices, given in ascending order. */
export function inducedSubgraph(graph: Graph, vertices: Int32Array): Graph {
  return extract(graph, vertices, new Int32Array(graph.vertexCount));
}

/** `position` is scratch space, all zero before and after. */
function extract(graph: Graph, vertices: Int32Array, position: Int32Array): Graph {
  const vertexCount = vertices.length;
  let room = 0;
  for (let v = 0; v < vertexCount; v++) {
    position[vertices[v]] = v + 1;
    room += graph.offsets[vertices[v] + 1] - graph.offsets[vertices[v]];
  }
  const offsets = new Int32Array(vertexCount + 1);
  const neighbors = new Int32Array(room);
  const weights = graph.weights && new Float64Array(room);
  let used = 0;
  for (let v = 0; v < vertexCount; v++) {
    for (let i = graph.offsets[vertices[v]], end = graph.offsets[vertices[v] + 1]; i < end; i++) {
      const neighbor = position[graph.neighbors[i]] - 1;
      if (neighbor < 0) continue;
      if (weights) weights[used] = graph.weights[i];
      neighbors[used++] = neighbor;
    }
    offsets[v + 1] = used;
  }
  for (let v = 0; v < vertexCount; v++) position[vertices[v]] = 0;
  const { labels, vertexWeights } = graph;
  return {
    vertexCount,
    edgeCount: used / 2,
    offsets,
    neighbors: used < room ? neighbors.slice(0, used) : neighbors,
    ...(weights && { weights: used < room ? weights.slice(0, used) : weights }),
    ...(labels && { labels: Array.from(vertices, (v) => labels[v]) }),
    ...(vertexWeights && { vertexWeights: Float64Array.from(vertices, (v) => vertexWeights[v]) }),
  };
}

/**
 * The component with the most vertices, or the first of several such. Its labels are those of the
 * original vertices, or their indices if they have none.
 */
export function largestComponent(graph: Graph): Graph {
  checkGraph(graph);
  const components = connectedComponents(graph);
  const { starts, vertices } = groupMembers(components);
  let members = vertices.subarray(0, 0);
  for (let c = 0; c < components.count; c++) {
    if (starts[c + 1] - starts[c] > members.length) {
      members = vertices.subarray(starts[c], starts[c + 1]);
    }
  }
  const part = components.count > 1 ? inducedSubgraph(graph, members) : graph;
  return { ...part, labels: part.labels ?? Array.from(members) };
}
