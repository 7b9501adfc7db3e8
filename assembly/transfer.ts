import { floatAt, intAt, setFloat } from './memory';
import { pairAt, plusProduct, setPair } from './pairs';

export function restrict(
  from: i32,
  to: i32,
  aggregates: usize,
  starts: usize,
  members: usize,
  fine: usize,
  coarse: usize,
): void {
  // One flat loop over the members of these aggregates has no ends of aggregates to mispredict.
  let sum = f64x2.splat(0);
  let previous = -1;
  for (let i = intAt(starts, from), end = intAt(starts, to); i < end; i++) {
    const v = intAt(members, i);
    const a = intAt(aggregates, v);
    sum = f64x2.add(v128.and(sum, i32x4.splat(-i32(a === previous))), pairAt(fine, v));
    setPair(coarse, a, sum);
    previous = a;
  }
}

export function prolong(
  from: i32,
  to: i32,
  aggregates: usize,
  coarse: usize,
  factor: f64,
  base: usize,
  fine: usize,
): void {
  const factors = f64x2.splat(factor);
  for (let v = from; v < to; v++) {
    const own = base ? pairAt(base, v) : f64x2.splat(0);
    setPair(fine, v, plusProduct(own, factors, pairAt(coarse, intAt(aggregates, v))));
  }
}

export function gatherLane(
  from: i32,
  to: i32,
  pairs: usize,
  lane: i32,
  positions: usize,
  vector: usize,
): void {
  for (let v = from; v < to; v++)
    setFloat(vector, v, floatAt(pairs, 2 * intAt(positions, v) + lane));
}
