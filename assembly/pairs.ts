// Two vectors are interleaved, so that a vertex's two values fill one SIMD register.

export function pairAt(array: usize, index: i32): v128 {
  return v128.load(array + ((index as usize) << 4));
}

export function setPair(array: usize, index: i32, value: v128): void {
  v128.store(array + ((index as usize) << 4), value);
}

/** One float, in both lanes. */
export function splatAt(array: usize, index: i32): v128 {
  return v128.load64_splat(array + ((index as usize) << 3));
}

export function splatOrOne(array: usize, index: i32): v128 {
  return array ? splatAt(array, index) : f64x2.splat(1.0);
}

export function swapped(pair: v128): v128 {
  return i32x4.shuffle(pair, pair, 2, 3, 0, 1);
}

/** sum + a · b */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function lowTwice(pair: v128): v128 {
  return i32x4.shuffle(pair, pair, 0, 1, 0, 1);
}

export function highTwice(pair: v128): v128 {
  return i32x4.shuffle(pair, pair, 2, 3, 2, 3);
}
