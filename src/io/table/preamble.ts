import { checkCount } from '../reading.js';

/** What the leading comments of KONECT's and SNAP's files declare. */
export interface Preamble {
  /** KONECT's word for the structure. */
  readonly structure?: 'sym' | 'asym' | 'bip';
  /** Whether it is there at all. If so, every row below it is an edge. */
  readonly present: boolean;
  /** Throws unless the rows, or in KONECT their multiplicities, come to the promised number. */
  checkRows(rows: number, totalWeight: number): void;
}

export function readPreamble(comments: readonly string[]): Preamble {
  const structure = /^%\s*(sym|asym|bip)\b/i
    .exec(comments[0] ?? '')?.[1]
    .toLowerCase() as Preamble['structure'];
  const pattern = structure ? /^%\s*(\d+)\s+\d+\s+\d+$/ : /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)$/i;
  const index = comments.findIndex((comment) => pattern.test(comment));
  return {
    structure,
    present: structure !== undefined || index >= 0,
    checkRows(rows, totalWeight) {
      if (index < 0) return;
      const promised = Number(pattern.exec(comments[index])?.[1]);
      // Some of SNAP's files count an edge once and list it both ways.
      const agrees = structure ? totalWeight === promised : Math.abs(rows - 2 * promised) <= 1;
      if (!agrees) checkCount('edges', promised, rows, index + 1);
    },
  };
}
