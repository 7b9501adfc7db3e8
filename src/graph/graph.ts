/** A vertex's name in the user's data, or its index in the graph it was taken from. */
export type Label = string | number;

/**
 * An undirected graph in compressed sparse rows: plain data, never changed after it is built.
 * Every edge is stored in both directions, and there are no loops or repeats.
 */
export interface Graph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Vertex v's entries are those from `offsets[v]` up to `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  /** Ascending within each vertex. */
  readonly neighbors: Int32Array;
  /** Positive and finite, beside `neighbors`. Absent when every weight is 1. */
  readonly weights?: Float64Array;
  /** Absent when vertices are known by their indices. */
  readonly labels?: readonly Label[];
  /** What `partition` balances. Absent when every vertex weighs 1. */
  readonly vertexWeights?: Float64Array;
}

/** The sparse rows alone, as kernels take them. Rows need not be sorted. */
export type Adjacency = Pick<Graph, 'vertexCount' | 'offsets' | 'neighbors' | 'weights'>;
