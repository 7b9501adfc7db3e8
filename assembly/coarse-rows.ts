import { BLOCK_ENTRIES } from '../src/backend/kernels/constants';
import { floatAt, intAt, setFloat, setInt } from './memory';

// A coarse row is first listed with its repeats, while its weights add up in `sums`, by column.
// Between rows every sum is −0, which any weight turns positive.
const UNUSED = i64.MIN_VALUE;

export function addToSum(sums: usize, column: i32, weight: f64): void {
  setFloat(sums, column, floatAt(sums, column) + weight);
}

/** Drops the loops and repeats of the columns listed from `start` to `stop`. Returns their new end. */
export function closeRow(
  row: i32,
  start: i32,
  stop: i32,
  neighbors: usize,
  weights: usize,
  sums: usize,
): i32 {
  store<i64>(sums + 8 * row, UNUSED);
  let end = start;
  for (let i = start; i < stop; i++) {
    const column = intAt(neighbors, i);
    const bits = load<i64>(sums + 8 * column);
    store<i64>(sums + 8 * column, UNUSED);
    setInt(neighbors, end, column);
    store<i64>(weights + 8 * end, bits);
    end += i32(bits >= 0);
  }
  return end;
}

export function sumRoom(from: i32, to: i32, total: usize, room: usize): void {
  let sum = 0;
  for (let row = from; row < to; row++) sum += intAt(room, row);
  setInt(total, 0, sum + BLOCK_ENTRIES);
}

/** Closes the gap before one chunk's entries. Returns the next chunk's number. */
export function packRows(
  from: i32,
  to: i32,
  chunk: i32,
  firsts: usize,
  offsets: usize,
  neighbors: usize,
  weights: usize,
): i32 {
  const source = intAt(firsts, chunk);
  const target = intAt(offsets, from);
  const length = intAt(offsets, to) - source;
  for (let row = from + 1; row <= to; row++)
    setInt(offsets, row, intAt(offsets, row) - source + target);
  memory.copy(neighbors + 4 * target, neighbors + 4 * source, 4 * length);
  memory.copy(weights + 8 * target, weights + 8 * source, 8 * length);
  return chunk + 1;
}
