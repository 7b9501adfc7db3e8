import { addEntry } from './coarse-rows';
import { floatOrOne, intAt, setFloat, setInt } from './memory';

/** `starts` and `room` come in zeroed. `room` leaves as a running bound on the coarse entries. */
export function listMembers(
  vertexCount: i32,
  count: i32,
  offsets: usize,
  aggregates: usize,
  starts: usize,
  members: usize,
  room: usize,
): void {
  for (let v = 0; v < vertexCount; v++) {
    const a = intAt(aggregates, v);
    setInt(starts, a, intAt(starts, a) + 1);
    setInt(room, a + 1, intAt(room, a + 1) + intAt(offsets, v + 1) - intAt(offsets, v));
  }
  for (let a = 0; a < count; a++) {
    setInt(starts, a + 1, intAt(starts, a + 1) + intAt(starts, a));
    setInt(room, a + 1, intAt(room, a + 1) + intAt(room, a));
  }
  for (let v = vertexCount - 1; v >= 0; v--) {
    const a = intAt(aggregates, v);
    const position = intAt(starts, a) - 1;
    setInt(starts, a, position);
    setInt(members, position, v);
  }
}

export function galerkin(
  from: i32,
  to: i32,
  firstEntry: usize,
  coarseOffsets: usize,
  coarseNeighbors: usize,
  coarseWeights: usize,
  coarseMasses: usize,
  slots: usize,
  offsets: usize,
  neighbors: usize,
  weights: usize,
  masses: usize,
  aggregates: usize,
  starts: usize,
  members: usize,
): void {
  let end = intAt(firstEntry, 0);
  for (let row = from; row < to; row++) {
    const start = end;
    let mass: f64 = 0;
    for (let i = intAt(starts, row), last = intAt(starts, row + 1); i < last; i++) {
      const v = intAt(members, i);
      mass += floatOrOne(masses, v);
      for (let k = intAt(offsets, v), stop = intAt(offsets, v + 1); k < stop; k++) {
        const column = intAt(aggregates, intAt(neighbors, k));
        const weight = floatOrOne(weights, k);
        end = inline.always(
          addEntry(row, column, weight, start, end, coarseNeighbors, coarseWeights, slots),
        );
      }
    }
    setInt(coarseOffsets, row + 1, end);
    setFloat(coarseMasses, row, mass);
  }
}
