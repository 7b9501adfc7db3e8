import { filledFrom } from '../../graph/entry-list.js';
import type { Label } from '../../graph/graph.js';
import { checkSize } from '../../graph/limits.js';

const TEXT = -1;

/** The names of a file's vertices, in order. */
export class Names {
  private count = 0;
  private integers: Int32Array = new Int32Array(1024);
  private readonly texts: string[] = [];

  /** Returns the new vertex. */
  add(name: Label): number {
    if (this.count === this.integers.length) {
      checkSize(this.count, 0);
      this.integers = filledFrom(new Int32Array(4 * this.count), this.integers);
    }
    this.integers[this.count] = typeof name === 'number' ? name : TEXT;
    if (typeof name === 'string') this.texts.push(name);
    return this.count++;
  }

  /** Numbers if all are, since millions of strings take longer than the rest of reading; else strings. */
  toLabels(): Label[] {
    const { count, integers, texts } = this;
    const labels = new Array<Label>(count);
    for (let v = 0, next = 0; v < count; v++) {
      if (texts.length === 0) labels[v] = integers[v];
      else labels[v] = integers[v] === TEXT ? texts[next++] : String(integers[v]);
    }
    return labels;
  }
}
