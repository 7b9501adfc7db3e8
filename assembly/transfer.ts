import { floatAt, intAt, setFloat } from './memory';
import { pairAt, plusProduct, setPair } from './pairs';

/** Fills a range of `coarse`. Each thread reads every vertex and keeps its own, in the same order. */
export function restrict(
  from: i32,
  to: i32,
  vertexCount: i32,
  aggregates: usize,
  fine: usize,
  coarse: usize,
): void {
  memory.fill(coarse + 16 * from, 0, 16 * (to - from));
  for (let v = 0; v < vertexCount; v++) {
    const a = intAt(aggregates, v);
    if (((a - from) as u32) >= ((to - from) as u32)) continue;
    setPair(coarse, a, f64x2.add(pairAt(coarse, a), pairAt(fine, v)));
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
  x: usize,
  width: i32,
  lane: i32,
  positions: usize,
  vector: usize,
): void {
  for (let v = from; v < to; v++)
    setFloat(vector, v, floatAt(x, width * intAt(positions, v) + lane));
}
