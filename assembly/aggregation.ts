// While an aggregate grows, `aggregates` holds −1 for a free vertex and −2 − c for its candidate c.
import { floatAt, floatOrOne, intAt, setFloat, setInt } from './memory';

const NEAR_STRENGTH = 0.95;
const FAR_STRENGTH = 1.45;
const FAR_SUPPORT = 1.3;
const CROWDED = 16;

/** The seed's neighbour by the heaviest edge, scored down by the size of its aggregate. */
function chooseHost(
  seed: i32,
  offsets: usize,
  neighbors: usize,
  weights: usize,
  aggregates: usize,
  sizes: usize,
): i32 {
  let best = seed;
  let bestScore: f64 = 0;
  for (let k = intAt(offsets, seed), end = intAt(offsets, seed + 1); k < end; k++) {
    const u = intAt(neighbors, k);
    const host = intAt(aggregates, u);
    const size = host < 0 ? 1 : min(intAt(sizes, host), CROWDED);
    const score = floatOrOne(weights, k) / (CROWDED + size);
    if (score > bestScore) {
      best = u;
      bestScore = score;
    }
  }
  return best;
}

/** Grows aggregate `label` from its seed, and returns its size. */
function grow(
  seed: i32,
  label: i32,
  largest: i32,
  offsets: usize,
  neighbors: usize,
  weights: usize,
  inverseDegrees: usize,
  aggregates: usize,
  candidates: usize,
  ties: usize,
  needs: usize,
): i32 {
  let size = 1;
  let found = 0;
  let near = 0;
  setInt(aggregates, seed, label);
  for (let member = seed; size < largest; size++) {
    for (let k = intAt(offsets, member), end = intAt(offsets, member + 1); k < end; k++) {
      const u = intAt(neighbors, k);
      const state = intAt(aggregates, u);
      if (state >= 0) continue;
      const link = floatOrOne(weights, k) * floatAt(inverseDegrees, u);
      const c = state === -1 ? found++ : -2 - state;
      if (state === -1) {
        const length = intAt(offsets, u + 1) - intAt(offsets, u);
        setInt(aggregates, u, -2 - c);
        setInt(candidates, c, u);
        setFloat(ties, c, link);
        setFloat(needs, c, (size === 1 ? NEAR_STRENGTH : FAR_STRENGTH) / length);
      } else setFloat(ties, c, floatAt(ties, c) + link);
      if (size > 1 && c >= near) {
        const need = f64x2.pmax(f64x2.splat(floatAt(needs, c)), f64x2.splat(FAR_SUPPORT * link));
        setFloat(needs, c, f64x2.extract_lane(need, 0));
      }
    }
    if (size === 1) near = found;
    // Positive floats order like their bits, and integers can be selected without a branch.
    let best = -1;
    let bestTie: i64 = 0;
    for (let c = 0; c < found; c++) {
      const tie = load<i64>(ties + 8 * c);
      const isBetter = i32(tie > bestTie) & i32(tie >= load<i64>(needs + 8 * c));
      best = select<i32>(c, best, isBetter);
      bestTie = select<i64>(tie, bestTie, isBetter);
    }
    if (best < 0) break;
    member = intAt(candidates, best);
    setInt(aggregates, member, label);
    setFloat(ties, best, 0);
  }
  for (let c = 0; c < found; c++) {
    const u = intAt(candidates, c);
    setInt(aggregates, u, max(intAt(aggregates, u), -1));
  }
  return size;
}

export function aggregate(
  from: i32,
  to: i32,
  count: i32,
  offsets: usize,
  neighbors: usize,
  weights: usize,
  inverseDegrees: usize,
  largest: i32,
  aggregates: usize,
  sizes: usize,
  candidates: usize,
  ties: usize,
  needs: usize,
): i32 {
  for (let seed = from; seed < to; seed++) {
    if (intAt(aggregates, seed) >= 0) continue;
    let size = grow(
      seed,
      count,
      largest,
      offsets,
      neighbors,
      weights,
      inverseDegrees,
      aggregates,
      candidates,
      ties,
      needs,
    );
    if (size === 1) {
      const partner = chooseHost(seed, offsets, neighbors, weights, aggregates, sizes);
      const host = intAt(aggregates, partner);
      if (host >= 0 && host !== count) {
        setInt(aggregates, seed, host);
        setInt(sizes, host, intAt(sizes, host) + 1);
        continue;
      }
      setInt(aggregates, partner, count);
      size = 2;
    }
    setInt(sizes, count++, size);
  }
  return count;
}
