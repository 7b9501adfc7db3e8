import type { Adjacency } from '../../graph/graph.js';

/** To join, a neighbour of the seed needs edges into the aggregate worth this many of its mean edges. */
const NEAR_STRENGTH = 0.95;
/** Any other vertex needs this many, */
const FAR_STRENGTH = 1.45;
/** and this many times the heaviest of them, so that aggregates do not grow into chains. */
const FAR_SUPPORT = 1.3;
/** An aggregate of this size or more halves the appeal of an edge to it. */
const CROWDED = 16;

/** The seed's neighbour by the heaviest edge, scored down by the size of its aggregate. */
function chooseHost(
  { offsets, neighbors, weights }: Adjacency,
  seed: number,
  aggregates: Int32Array,
  sizes: Int32Array,
): number {
  let best = seed;
  let bestScore = 0;
  for (let k = offsets[seed], end = offsets[seed + 1]; k < end; k++) {
    const host = aggregates[neighbors[k]];
    const size = host < 0 ? 1 : Math.min(sizes[host], CROWDED);
    const score = (weights ? weights[k] : 1) / (CROWDED + size);
    if (score > bestScore) {
      best = neighbors[k];
      bestScore = score;
    }
  }
  return best;
}

/** While an aggregate grows, `aggregates` holds −1 for a free vertex and −2 − c for its candidate c. */
export function aggregate(
  graph: Adjacency,
  inverseDegrees: Float64Array,
  largest: number,
  aggregates: Int32Array,
): number {
  const { vertexCount, offsets, neighbors, weights } = graph;
  const sizes = new Int32Array(vertexCount);
  const candidates = new Int32Array(vertexCount);
  // The part of each candidate's degree that leads into the aggregate, and its heaviest such link.
  const ties = new Float64Array(vertexCount);
  const heaviest = new Float64Array(vertexCount);
  // Ties rounded so that equal ones stay equal, or −1 for a candidate that may not join.
  const scores = new Float32Array(vertexCount);

  function grow(seed: number, label: number): number {
    let size = 1;
    let found = 0;
    let near = vertexCount;
    aggregates[seed] = label;
    for (let member = seed; size < largest; size++) {
      for (let k = offsets[member], end = offsets[member + 1]; k < end; k++) {
        const u = neighbors[k];
        if (aggregates[u] >= 0) continue;
        if (aggregates[u] === -1) {
          aggregates[u] = -2 - found;
          candidates[found] = u;
          ties[found] = heaviest[found++] = 0;
        }
        const c = -2 - aggregates[u];
        const link = (weights ? weights[k] : 1) * inverseDegrees[u];
        ties[c] += link;
        heaviest[c] = Math.max(heaviest[c], link);
        const strength = ties[c] * (offsets[u + 1] - offsets[u]);
        const mayJoin =
          (c < near && strength >= NEAR_STRENGTH) ||
          (ties[c] >= FAR_SUPPORT * heaviest[c] && strength >= FAR_STRENGTH);
        scores[c] = mayJoin ? ties[c] : -1;
      }
      if (size === 1) near = found;
      let best = -1;
      for (let c = 0, bestScore = -1; c < found; c++) {
        if (scores[c] > bestScore) {
          best = c;
          bestScore = scores[c];
        }
      }
      if (best < 0) break;
      member = candidates[best];
      aggregates[member] = label;
      scores[best] = -1;
    }
    for (let c = 0; c < found; c++)
      aggregates[candidates[c]] = Math.max(aggregates[candidates[c]], -1);
    return size;
  }

  let count = 0;
  aggregates.fill(-1);
  for (let seed = 0; seed < vertexCount; seed++) {
    if (aggregates[seed] >= 0) continue;
    let size = grow(seed, count);
    if (size === 1) {
      const partner = chooseHost(graph, seed, aggregates, sizes);
      const host = aggregates[partner];
      if (host >= 0 && host !== count) {
        aggregates[seed] = host;
        sizes[host]++;
        continue;
      }
      aggregates[partner] = count;
      size = 2;
    }
    sizes[count++] = size;
  }
  return count;
}
