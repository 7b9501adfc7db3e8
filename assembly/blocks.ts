// Where a short row ends cannot be predicted, and a wrong guess costs as much as 100 instructions.
// So rows are copied in whole blocks, which nearly always takes one. The excess is junk.
import { BLOCK_ENTRIES } from '../src/backend/kernels/constants';

export function copyInts(source: usize, target: usize, length: i32): void {
  const end = source + 4 * length;
  do {
    v128.store(target, v128.load(source));
    v128.store(target, v128.load(source, 16), 16);
    source += 4 * BLOCK_ENTRIES;
    target += 4 * BLOCK_ENTRIES;
  } while (source < end);
}

export function copyFloats(source: usize, target: usize, length: i32): void {
  const end = source + 8 * length;
  do {
    v128.store(target, v128.load(source));
    v128.store(target, v128.load(source, 16), 16);
    v128.store(target, v128.load(source, 32), 32);
    v128.store(target, v128.load(source, 48), 48);
    source += 8 * BLOCK_ENTRIES;
    target += 8 * BLOCK_ENTRIES;
  } while (source < end);
}

export function sumFloats(source: usize, length: i32): f64 {
  let first = f64x2.splat(0);
  let second = first;
  do {
    const left = i32x4.splat(length);
    const a = v128.and(v128.load(source), i32x4.gt_s(left, i32x4(0, 0, 1, 1)));
    const b = v128.and(v128.load(source, 16), i32x4.gt_s(left, i32x4(2, 2, 3, 3)));
    const c = v128.and(v128.load(source, 32), i32x4.gt_s(left, i32x4(4, 4, 5, 5)));
    const d = v128.and(v128.load(source, 48), i32x4.gt_s(left, i32x4(6, 6, 7, 7)));
    first = f64x2.add(first, f64x2.add(a, b));
    second = f64x2.add(second, f64x2.add(c, d));
    source += 8 * BLOCK_ENTRIES;
    length -= BLOCK_ENTRIES;
  } while (length > 0);
  const sum = f64x2.add(first, second);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
