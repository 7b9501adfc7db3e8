import type { Adjacency } from '../../graph/graph.js';

/** Its weights and masses are integers that sum to less than 2⁵³, so that no sum of them rounds. */
export interface IntegerGraph extends Adjacency {
  /** What is balanced. A mass may be 0. */
  readonly masses: Float64Array;
}

/** How one pass of refinement searches. */
export interface Search {
  /** 32 bits that shuffle the starting vertices. */
  readonly seed: number;
  /** A search starts at vertices with more than this part of their degree in the cut. */
  readonly exposure: number;
  /** It gives up after this many moves without a better partition. */
  readonly patience: number;
  /** Or once those moves have lost more than √(drift · Σ gain²), which chance would seldom undo. */
  readonly drift: number;
  /** About how many entries the whole pass may read, below 2³⁰. */
  readonly work: number;
}

export interface PassOutcome {
  readonly cut: number;
  /** How far the cut fell. It can be negative if the pass relieved an overloaded part. */
  readonly saved: number;
}

export interface PartitionKernels {
  /**
   * Joins vertices into groups of mass at most `limit`, each within one part of `assignment` if
   * there is one, and counts them. `seed` is 32 bits that shuffle the order of visits.
   */
  groupVertices(
    graph: IntegerGraph,
    assignment: Int32Array | undefined,
    limit: number,
    seed: number,
    groups: Int32Array,
  ): number;
  /**
   * One Fiduccia–Mattheyses pass. It lowers first the total overload and then the cut, and never
   * empties a part. `rooms` comes in as each part's limit, and leaves as the limit less its mass.
   */
  refinePass(
    graph: IntegerGraph,
    assignment: Int32Array,
    rooms: Float64Array,
    search: Search,
  ): PassOutcome;
}
