import { floatAt, intAt, setFloat, setInt } from './memory';

/**
 * Adds weight to one entry of the row that lies from `start` to `end`, and returns its new end.
 * `slots` remembers where each column last went. No branch, because none could be predicted: a
 * loop is written just past the end and forgotten.
 */
export function addEntry(
  row: i32,
  column: i32,
  weight: f64,
  start: i32,
  end: i32,
  neighbors: usize,
  weights: usize,
  slots: usize,
): i32 {
  const known = intAt(slots, column);
  const isNew = ((known - start) as u32) >= ((end - start) as u32);
  const slot = select<i32>(end, known, isNew);
  setInt(slots, column, select<i32>(-1, slot, column === row));
  setInt(neighbors, slot, column);
  setFloat(weights, end, 0);
  setFloat(weights, slot, floatAt(weights, slot) + weight);
  return end + (i32(isNew) & i32(column !== row));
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
