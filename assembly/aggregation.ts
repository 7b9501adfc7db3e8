import { floatAt, floatOrOne, intAt, setFloat, setInt } from './memory';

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
  ties: usize,
  candidates: usize,
): i32 {
  for (let seed = from; seed < to; seed++) {
    if (intAt(aggregates, seed) >= 0) continue;
    setInt(aggregates, seed, count);
    let size = 1;
    let found = 0;
    let first: f64 = 0;
    for (let member = seed; size < largest; size++) {
      for (let k = intAt(offsets, member), end = intAt(offsets, member + 1); k < end; k++) {
        const u = intAt(neighbors, k);
        if (intAt(aggregates, u) >= 0) continue;
        const tie = floatAt(ties, u);
        setInt(candidates, found, u);
        found += i32(tie === 0);
        const weight = floatOrOne(weights, k);
        setFloat(ties, u, tie + weight * floatAt(inverseDegrees, u));
      }
      if (size === 1) first = found;
      let best = -1;
      let bestTie: f64 = 0;
      for (let c = 0; c < found; c++) {
        const u = intAt(candidates, c);
        const tie = floatAt(ties, u);
        if (
          tie > bestTie &&
          tie * (intAt(offsets, u + 1) - intAt(offsets, u)) >= (c < first ? 0.95 : 1.45)
        ) {
          best = u;
          bestTie = tie;
        }
      }
      if (best < 0) break;
      setInt(aggregates, best, count);
      setFloat(ties, best, 0);
      member = best;
    }
    for (let c = 0; c < found; c++) setFloat(ties, intAt(candidates, c), 0);
    if (size === 1) {
      let best = seed;
      let bestScore: f64 = 0;
      for (let k = intAt(offsets, seed), end = intAt(offsets, seed + 1); k < end; k++) {
        const u = intAt(neighbors, k);
        const host = intAt(aggregates, u);
        const score = floatOrOne(weights, k) / (16 + (host < 0 ? 1 : min(intAt(sizes, host), 16)));
        if (score > bestScore) {
          best = u;
          bestScore = score;
        }
      }
      const host = intAt(aggregates, best);
      if (host >= 0 && host !== count) {
        setInt(aggregates, seed, host);
        setInt(sizes, host, intAt(sizes, host) + 1);
        continue;
      }
      setInt(aggregates, best, count);
      size = 2;
    }
    setInt(sizes, count++, size);
  }
  return count;
}
