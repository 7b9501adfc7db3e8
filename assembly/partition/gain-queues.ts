import { floatAt, intAt, setInt } from '../memory';

/**
 * A max-heap of vertices for each part, from `starts[part]` up to `ends[part]` of `heap`. Never
 * constructed: it names the words of a record that the binding fills in, in this order.
 */
export class GainQueues {
  gains: usize = 0;
  heap: usize = 0;
  slots: usize = 0;
  starts: usize = 0;
  ends: usize = 0;

  /** Sifts a vertex from `slot` to its place. It overtakes its equals, so ties go to the latest. */
  settle(part: i32, vertex: i32, slot: i32): void {
    const gains = this.gains;
    const heap = this.heap;
    const slots = this.slots;
    const start = intAt(this.starts, part);
    const end = intAt(this.ends, part);
    const gain = floatAt(gains, vertex);
    while (slot > start) {
      const parent = (slot + start - 1) >> 1;
      const above = intAt(heap, parent);
      if (floatAt(gains, above) > gain) break;
      setInt(heap, slot, above);
      setInt(slots, above, slot);
      slot = parent;
    }
    for (let child = 2 * slot - start + 1; child < end; child = 2 * slot - start + 1) {
      if (child + 1 < end) {
        child += i32(floatAt(gains, intAt(heap, child + 1)) > floatAt(gains, intAt(heap, child)));
      }
      const below = intAt(heap, child);
      if (floatAt(gains, below) <= gain) break;
      setInt(heap, slot, below);
      setInt(slots, below, slot);
      slot = child;
    }
    setInt(heap, slot, vertex);
    setInt(slots, vertex, slot);
  }
}
