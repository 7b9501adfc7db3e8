import { describe } from '../errors.js';
import { checkFields, invalidGraph, isList } from '../graph/input.js';

/** An array of rows, or all the rows one after another in `data`. */
export type Points =
  | readonly ArrayLike<number>[]
  | { readonly data: ArrayLike<number> | ArrayLike<bigint>; readonly dimensions: number };

/** Points in either form, read one at a time. */
export interface PointReader {
  readonly count: number;
  readonly dimensions: number;
  /** A point's coordinates, valid until the next call. They may not be finite. */
  read(point: number): Float64Array;
}

export function invalidCoordinate(point: number, axis: number, value: unknown): Error {
  return invalidGraph(
    `Row ${point} of the points has ${describe(value)} in column ${axis}, counting from 0; give a finite number, or drop the row.`,
  );
}

function copyRow(list: ArrayLike<unknown>, start: number, point: number, target: Float64Array) {
  for (let axis = 0; axis < target.length; axis++) {
    const value = list[start + axis];
    if (typeof value === 'number') target[axis] = value;
    else if (typeof value === 'bigint') target[axis] = Number(value);
    else throw invalidCoordinate(point, axis, value);
  }
  return target;
}

function rowReader(rows: readonly unknown[]): PointReader {
  const dimensions = isList(rows[0]) ? rows[0].length : 0;
  const coordinates = new Float64Array(dimensions);
  const read = (point: number): Float64Array => {
    const row = rows[point];
    if (isList(row) && row.length === dimensions && dimensions > 0)
      return copyRow(row, 0, point, coordinates);
    const expected = point > 0 ? `${dimensions} numbers, like row 0` : 'one number or more';
    throw invalidGraph(
      `Row ${point} of the points must be an array of ${expected}, but it is ${describe(row)}.`,
    );
  };
  return { count: rows.length, dimensions, read };
}

function flatReader(points: unknown): PointReader {
  if (typeof points !== 'object' || points === null || !('data' in points)) {
    throw invalidGraph(
      `Points must be an array of rows or { data, dimensions }, but they are ${describe(points)}.`,
    );
  }
  checkFields(points, ['data', 'dimensions']);
  const { data, dimensions } = points as { data: unknown; dimensions: number };
  if (!isList(data)) throw invalidGraph(`data must be an array, but it is ${describe(data)}.`);
  if (!Number.isInteger(dimensions) || dimensions < 1) {
    throw invalidGraph(`dimensions must be a positive integer, but it is ${describe(dimensions)}.`);
  }
  const count = Math.floor(data.length / dimensions);
  if (data.length > count * dimensions) {
    throw invalidGraph(
      `Row ${count} of the points has only ${data.length % dimensions} of ${dimensions} numbers; the length of data, ${data.length}, must be a multiple of dimensions.`,
    );
  }
  const coordinates = new Float64Array(Math.min(dimensions, data.length));
  return {
    count,
    dimensions,
    read: (point) => copyRow(data, point * dimensions, point, coordinates),
  };
}

export function pointReader(points: Points): PointReader {
  const reader = Array.isArray(points) ? rowReader(points) : flatReader(points);
  if (reader.count === 0) throw invalidGraph('There are no points; give at least one row.');
  return reader;
}
