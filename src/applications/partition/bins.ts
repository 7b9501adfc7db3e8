/** The loads of the parts, in a tournament tree that always knows the lightest. */
export class Bins {
  readonly loads: Float64Array;
  /** Node i holds the lighter of nodes 2i and 2i + 1, and the parts themselves come last. */
  private readonly winners: Int32Array;

  constructor(loads: Float64Array) {
    this.loads = loads;
    this.winners = new Int32Array(2 * loads.length);
    for (let part = 0; part < loads.length; part++) this.winners[loads.length + part] = part;
    for (let node = loads.length - 1; node > 0; node--) this.replay(node);
  }

  get lightest(): number {
    return this.winners[1];
  }

  add(part: number, weight: number): void {
    this.loads[part] += weight;
    for (let node = (this.loads.length + part) >> 1; node > 0; node >>= 1) this.replay(node);
  }

  private replay(node: number): void {
    const left = this.winners[2 * node];
    const right = this.winners[2 * node + 1];
    this.winners[node] = this.loads[right] < this.loads[left] ? right : left;
  }
}
