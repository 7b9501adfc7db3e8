import { intAt, setInt } from '../memory';

/** Sets aside room for each supernode's rows. Its height becomes the end of the rows found so far. */
export function reserveRows(
  from: i32,
  to: i32,
  used: i32,
  firsts: usize,
  heights: usize,
  rowStarts: usize,
): i32 {
  for (let j = from; j < to; j++) {
    if (intAt(firsts, j) !== j) {
      setInt(rowStarts, j, intAt(rowStarts, j - 1) + 1);
      continue;
    }
    const height = intAt(heights, j);
    setInt(rowStarts, j, used);
    setInt(heights, j, used);
    used += height;
  }
  return used;
}

/** `marks` and `parents` come in as −1. */
export function traceRows(
  from: i32,
  to: i32,
  offsets: usize,
  neighbors: usize,
  ranks: usize,
  order: usize,
  firsts: usize,
  ends: usize,
  marks: usize,
  parents: usize,
  rows: usize,
): void {
  for (let row = from; row < to; row++) {
    const v = intAt(order, row);
    const own = intAt(firsts, row);
    setInt(marks, own, row);
    if (own !== row) append(ends, rows, own, row);
    for (let k = intAt(offsets, v), end = intAt(offsets, v + 1); k < end; k++) {
      const column = intAt(ranks, intAt(neighbors, k));
      if (column > row) continue;
      for (let s = intAt(firsts, column); intAt(marks, s) !== row; s = intAt(parents, s)) {
        setInt(marks, s, row);
        inline.always(append(ends, rows, s, row));
        if (intAt(parents, s) < 0) setInt(parents, s, own);
      }
    }
  }
}

function append(ends: usize, rows: usize, supernode: i32, row: i32): void {
  const end = intAt(ends, supernode);
  setInt(rows, end, row);
  setInt(ends, supernode, end + 1);
}

export function sumColumns(
  from: i32,
  to: i32,
  used: i32,
  firsts: usize,
  ends: usize,
  rowStarts: usize,
  starts: usize,
): i32 {
  for (let j = from; j < to; j++) {
    setInt(starts, j, used);
    used += intAt(ends, intAt(firsts, j)) - intAt(rowStarts, j);
  }
  setInt(starts, to, used);
  return used;
}
