import type { Adjacency } from '../../graph/graph.js';

/** A candidate's edges into the aggregate must weigh this many of its mean edges. */
const NEIGHBOR_STRENGTH = 0.95;
const DISTANT_STRENGTH = 1.45;

export function aggregate(
  { vertexCount, offsets, neighbors, weights }: Adjacency,
  inverseDegrees: Float64Array,
  largest: number,
  aggregates: Int32Array,
): number {
  const sizes = new Int32Array(vertexCount);
  /** The part of each candidate's degree that leads into the growing aggregate. */
  const ties = new Float64Array(vertexCount);
  const candidates = new Int32Array(vertexCount);
  let count = 0;
  aggregates.fill(-1);
  for (let seed = 0; seed < vertexCount; seed++) {
    if (aggregates[seed] >= 0) continue;
    aggregates[seed] = count;
    let size = 1;
    let found = 0;
    let adjacent = 0;
    for (let member = seed; size < largest; size++) {
      for (let k = offsets[member], end = offsets[member + 1]; k < end; k++) {
        const u = neighbors[k];
        if (aggregates[u] >= 0) continue;
        if (ties[u] === 0) candidates[found++] = u;
        ties[u] += (weights ? weights[k] : 1) * inverseDegrees[u];
      }
      if (size === 1) adjacent = found;
      let bestTie = 0;
      for (let c = 0; c < found; c++) {
        const u = candidates[c];
        const needed = c < adjacent ? NEIGHBOR_STRENGTH : DISTANT_STRENGTH;
        if (ties[u] > bestTie && ties[u] * (offsets[u + 1] - offsets[u]) >= needed) {
          member = u;
          bestTie = ties[u];
        }
      }
      if (bestTie === 0) break;
      aggregates[member] = count;
      ties[member] = 0;
    }
    for (let c = 0; c < found; c++) ties[candidates[c]] = 0;
    if (size === 1) {
      let best = seed;
      let bestScore = 0;
      for (let k = offsets[seed], end = offsets[seed + 1]; k < end; k++) {
        const host = aggregates[neighbors[k]];
        const score =
          (weights ? weights[k] : 1) / (16 + (host < 0 ? 1 : Math.min(sizes[host], 16)));
        if (score > bestScore) {
          best = neighbors[k];
          bestScore = score;
        }
      }
      const host = aggregates[best];
      if (host >= 0 && host !== count) {
        aggregates[seed] = host;
        sizes[host]++;
        continue;
      }
      aggregates[best] = count;
      size = 2;
    }
    sizes[count++] = size;
  }
  return count;
}
