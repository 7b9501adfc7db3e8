import { floatAt, floatOrOne, intAt, setFloat } from './memory';
import { pairAt, plusProduct, setPair, splatAt } from './pairs';

/** `factor` comes in zeroed. */
export function factorCoarsest(
  n: i32,
  offsets: usize,
  neighbors: usize,
  weights: usize,
  masses: usize,
  factor: usize,
  shares: usize,
): void {
  let total: f64 = 0;
  for (let v = 0; v < n; v++) {
    total += floatOrOne(masses, v);
    for (let k = intAt(offsets, v); k < intAt(offsets, v + 1); k++) {
      setFloat(factor, v * n + intAt(neighbors, k), floatOrOne(weights, k));
    }
  }
  for (let v = 0; v < n; v++) {
    const row = factor + 8 * v * n;
    let pivot: f64 = 0;
    for (let u = v + 1; u < n; u++) pivot += floatAt(row, u);
    setFloat(row, v, pivot > 0 ? 1 / pivot : 0);
    for (let u = v + 1; u < n; u++) {
      if (floatAt(row, u) === 0) continue;
      const share = floatAt(row, u) / pivot;
      const other = factor + 8 * u * n;
      for (let t = u + 1; t < n; t++)
        setFloat(other, t, floatAt(other, t) + share * floatAt(row, t));
      setFloat(row, u, share);
    }
    setFloat(shares, v, floatOrOne(masses, v) / total);
  }
}

export function solveFactored(count: i32, factor: usize, shares: usize, b: usize, x: usize): void {
  let total = f64x2.splat(0);
  for (let v = 0; v < count; v++) total = f64x2.sub(total, pairAt(b, v));
  for (let v = 0; v < count; v++)
    setPair(x, v, plusProduct(pairAt(b, v), splatAt(shares, v), total));
  for (let v = 0; v < count; v++) {
    const own = pairAt(x, v);
    for (let u = v + 1; u < count; u++) {
      setPair(x, u, plusProduct(pairAt(x, u), splatAt(factor, v * count + u), own));
    }
  }
  let mean = f64x2.splat(0);
  for (let v = count - 1; v >= 0; v--) {
    let sum = f64x2.mul(pairAt(x, v), splatAt(factor, v * count + v));
    for (let u = count - 1; u > v; u--) {
      sum = plusProduct(sum, splatAt(factor, v * count + u), pairAt(x, u));
    }
    setPair(x, v, sum);
    mean = plusProduct(mean, splatAt(shares, v), sum);
  }
  for (let v = 0; v < count; v++) setPair(x, v, f64x2.sub(pairAt(x, v), mean));
}
