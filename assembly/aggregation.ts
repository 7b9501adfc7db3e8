// While an aggregate grows, `aggregates` holds −1 for a free vertex and −2 − c for its candidate c.
import { floatAt, floatOrOne, intAt, setInt } from './memory';
import { pairAt, setPair } from './pairs';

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
  free: usize,
  links: usize,
  keys: usize,
): i32 {
  let size = 1;
  let found = 0;
  let near = i32.MAX_VALUE;
  setInt(aggregates, seed, label);
  for (let member = seed; size < largest; size++) {
    // No branch here could be predicted, so each is a selection. First, list the free entries.
    let freeCount = 0;
    for (let k = intAt(offsets, member), end = intAt(offsets, member + 1); k < end; k++) {
      setInt(free, freeCount, k);
      freeCount += intAt(aggregates, intAt(neighbors, k)) >>> 31;
    }
    for (let i = 0; i < freeCount; i++) {
      const k = intAt(free, i);
      const u = intAt(neighbors, k);
      const state = intAt(aggregates, u);
      const isNew = i32(state === -1);
      const c = select<i32>(found, -2 - state, isNew);
      found += isNew;
      setInt(aggregates, u, -2 - c);
      setInt(candidates, c, u);
      // The two lanes hold the sum of the candidate's links and the heaviest of them.
      const link = f64x2.splat(floatOrOne(weights, k) * floatAt(inverseDegrees, u));
      const before = v128.andnot(pairAt(links, c), i32x4.splat(-isNew));
      const after = i64x2.shuffle(f64x2.add(before, link), f64x2.pmax(before, link), 0, 3);
      setPair(links, c, after);
      const tie = f64x2.extract_lane(after, 0);
      const strength = tie * (intAt(offsets, u + 1) - intAt(offsets, u));
      const isSupported = i32(tie >= FAR_SUPPORT * f64x2.extract_lane(after, 1));
      const mayJoin =
        (i32(c < near) & i32(strength >= NEAR_STRENGTH)) |
        (isSupported & i32(strength >= FAR_STRENGTH));
      // Positive floats order like their bits. The index below them breaks ties towards the first.
      const key = ((reinterpret<i32>(tie as f32) as i64) << 32) | (~c as u32 as i64);
      store<i64>(keys + 8 * c, key & -(mayJoin as i64));
    }
    if (size === 1) near = found;
    let bestKey: i64 = 0;
    for (let c = 0; c < found; c++) bestKey = max(bestKey, load<i64>(keys + 8 * c));
    if (bestKey === 0) break;
    const best = ~(bestKey as i32);
    member = intAt(candidates, best);
    setInt(aggregates, member, label);
    store<i64>(keys + 8 * best, 0);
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
  free: usize,
  links: usize,
  keys: usize,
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
      free,
      links,
      keys,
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
