import type { ParseError } from '../../graph/input.js';

export type Cells =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array;

/** A table or an array in memory, before its coordinates are chosen. Columns count from 0. */
export interface Sheet {
  readonly rowCount: number;
  readonly width: number;
  readonly names?: readonly string[];
  /** Row after row. NaN where a value is missing, and in the columns of `texts`. */
  readonly cells: Cells;
  /** The columns that were not read as numbers. */
  readonly texts: ReadonlyMap<number, readonly string[]>;
  /** An error that says where a row is, and goes on with `fault`. */
  rowError(row: number, fault: string): ParseError;
}

export function numbersIn({ cells, rowCount, width }: Sheet, column: number): Float64Array {
  return new Float64Array(rowCount).map((_, row) => cells[row * width + column]);
}

/** Stops at the first value that fails, which spares a wide array a pass for each column. */
export function holdsOnly(sheet: Sheet, column: number, test: (value: number) => boolean): boolean {
  const { cells, width } = sheet;
  for (let at = column; at < cells.length; at += width) if (!test(cells[at])) return false;
  return true;
}
