import type { Groups } from '../../graph/components.js';
import type { Adjacency } from '../../graph/graph.js';

const MOST_SWEEPS = 10;
/** A smaller gain, relative to the terms it changes, may be rounding error. */
const LEAST_GAIN = 1e-9;

/** What each cluster holds. */
export interface Tally {
  /** Vertices. */
  readonly sizes: Int32Array;
  /** The sum of their weighted degrees. */
  readonly volumes: Float64Array;
  /** The weight of the edges that leave. */
  readonly cuts: Float64Array;
}

export function tallyClusters(
  { vertexCount, offsets, neighbors, weights }: Adjacency,
  { count, assignment }: Groups,
): Tally {
  const sizes = new Int32Array(count);
  const volumes = new Float64Array(count);
  const cuts = new Float64Array(count);
  for (let v = 0; v < vertexCount; v++) {
    const own = assignment[v];
    sizes[own]++;
    for (let entry = offsets[v]; entry < offsets[v + 1]; entry++) {
      const weight = weights ? weights[entry] : 1;
      volumes[own] += weight;
      if (assignment[neighbors[entry]] !== own) cuts[own] += weight;
    }
  }
  return { sizes, volumes, cuts };
}

/** Σ cut / volume. A cluster of isolated vertices adds nothing. */
export function normalizedCut({ volumes, cuts }: Tally): number {
  return cuts.reduce((sum, cut, cluster) => (cut > 0 ? sum + cut / volumes[cluster] : sum), 0);
}

/** Offers each vertex in turn the neighbouring cluster that lowers the normalized cut most. */
function sweep(graph: Adjacency, assignment: Int32Array, { sizes, volumes, cuts }: Tally): void {
  const { vertexCount, offsets, neighbors, weights } = graph;
  const links = new Float64Array(sizes.length);
  const linked = new Int32Array(sizes.length);
  /** How a cluster's term rises when its cut and volume change by these amounts. */
  const rise = (cluster: number, cut: number, volume: number): number =>
    (cuts[cluster] + cut) / (volumes[cluster] + volume) - cuts[cluster] / volumes[cluster];

  for (let v = 0; v < vertexCount; v++) {
    const own = assignment[v];
    let degree = 0;
    let linkedCount = 0;
    for (let entry = offsets[v]; entry < offsets[v + 1]; entry++) {
      const cluster = assignment[neighbors[entry]];
      const weight = weights ? weights[entry] : 1;
      if (links[cluster] === 0) linked[linkedCount++] = cluster;
      links[cluster] += weight;
      degree += weight;
    }
    const leaving = rise(own, 2 * links[own] - degree, -degree);
    let best = own;
    let least = (-LEAST_GAIN * cuts[own]) / volumes[own];
    for (let i = 0; i < linkedCount; i++) {
      const cluster = linked[i];
      if (cluster === own || sizes[own] === 1) continue;
      const change = leaving + rise(cluster, degree - 2 * links[cluster], degree);
      if (change < least) [best, least] = [cluster, change];
    }
    if (best !== own) {
      assignment[v] = best;
      sizes[own]--;
      sizes[best]++;
      volumes[own] -= degree;
      volumes[best] += degree;
      cuts[own] += 2 * links[own] - degree;
      cuts[best] += degree - 2 * links[best];
    }
    for (let i = 0; i < linkedCount; i++) links[linked[i]] = 0;
  }
}

/** Lowers a connected graph's normalized cut by moving single vertices. No cluster is emptied. */
export function refineClusters(graph: Adjacency, groups: Groups): Int32Array {
  const { count } = groups;
  let { assignment } = groups;
  let tally = tallyClusters(graph, groups);
  for (let round = 0; round < MOST_SWEEPS; round++) {
    const before = normalizedCut(tally);
    const moved = assignment.slice();
    sweep(graph, moved, tally);
    // Counted afresh, because running sums cancel when weights span many orders of magnitude.
    tally = tallyClusters(graph, { count, assignment: moved });
    if (!(normalizedCut(tally) < before)) break;
    assignment = moved;
  }
  return assignment;
}
