/** Rows of non-negative keys, with weights that follow them. The arrays may have room to spare. */
export interface KeyedRows {
  readonly offsets: Int32Array;
  readonly keys: Int32Array;
  readonly weights?: Float64Array;
}

const LONGEST_INSERTION_SORT = 48;

/** Sorts each row in place, stably, so that equal keys' weights add up in the order given. */
export function sortRows({ offsets, keys, weights }: KeyedRows): void {
  for (let row = 1; row < offsets.length; row++) {
    const start = offsets[row - 1];
    const end = offsets[row];
    for (let i = start + 1; i < end; i++) {
      const key = keys[i];
      if (key >= keys[i - 1]) continue;
      if (end - start > LONGEST_INSERTION_SORT) {
        sortLongRow(keys.subarray(start, end), weights?.subarray(start, end));
        break;
      }
      const weight = weights ? weights[i] : 1;
      let slot = i;
      for (; slot > start && keys[slot - 1] > key; slot--) {
        keys[slot] = keys[slot - 1];
        if (weights) weights[slot] = weights[slot - 1];
      }
      keys[slot] = key;
      if (weights) weights[slot] = weight;
    }
  }
}

function sortLongRow(keys: Int32Array, weights: Float64Array | undefined): void {
  if (!weights) {
    keys.sort();
    return;
  }
  // The engine sorts 64-bit numbers without calling back. Their high half is the key, and their low half its place.
  const packed = new BigUint64Array(keys.length);
  const halves = new Int32Array(packed.buffer);
  for (let i = 0; i < keys.length; i++) {
    halves[2 * i] = i;
    halves[2 * i + 1] = keys[i];
  }
  packed.sort();
  const given = weights.slice();
  for (let i = 0; i < keys.length; i++) {
    keys[i] = halves[2 * i + 1];
    weights[i] = given[halves[2 * i]];
  }
}
