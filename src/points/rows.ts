import type { Rows } from '../backend/kernels/neighbor.js';
import type { Workspace } from '../backend/workspace.js';
import { largestOf, scaleFor } from '../laplacian/scale.js';
import { invalidCoordinate, type PointReader } from './input.js';

export type Metric = 'euclidean' | 'cosine';

/** The size of the largest coordinate. High, so that small gaps can be squared in 32 bits too. */
const REACH = 2 ** 48;

/** Rows whose Euclidean distances put the points in the order of a metric. */
export interface MetricRows {
  readonly rows: Rows;
  /** The distance in that metric and the caller's units, given a squared distance between rows. */
  distanceOf(square: number): number;
}

function checkFinite(row: Float64Array, point: number): void {
  const axis = row.findIndex((value) => !Number.isFinite(value));
  if (axis >= 0) throw invalidCoordinate(point, axis, row[axis]);
}

/** Widens the box to hold a point, and says whether its coordinates are surely finite. */
function include(row: Float64Array, lows: Float64Array, highs: Float64Array): boolean {
  let sum = 0;
  for (let axis = 0; axis < row.length; axis++) {
    const value = row[axis];
    if (value < lows[axis]) lows[axis] = value;
    if (value > highs[axis]) highs[axis] = value;
    sum += value;
  }
  return Number.isFinite(sum);
}

/** The point of the points' box that is nearest to zero, and the box's reach from there. */
function frameOf({ count, dimensions, read }: PointReader): {
  origin: Float64Array;
  reach: number;
} {
  const lows = new Float64Array(dimensions).fill(Infinity);
  const highs = new Float64Array(dimensions).fill(-Infinity);
  for (let point = 0; point < count; point++) {
    const row = read(point);
    if (!include(row, lows, highs)) checkFinite(row, point);
  }
  const origin = lows.map((low, axis) => Math.min(Math.max(low, 0), highs[axis]));
  const reaches = origin.map((at, axis) => Math.max(highs[axis] - at, at - lows[axis]));
  return { origin, reach: largestOf(reaches) };
}

/**
 * Points scaled to unit length, whose squared distance is 2 − 2 cos. Zero vectors get an axis of
 * their own, at right angles to everything else.
 */
function directionsOf({ count, dimensions, read }: PointReader): PointReader {
  const direction = new Float64Array(dimensions + 1);
  const readDirection = (point: number): Float64Array => {
    const row = read(point);
    const largest = largestOf(row);
    if (!Number.isFinite(largest)) checkFinite(row, point);
    if (largest === 0) return direction.fill(0).fill(1, dimensions);
    const scale = scaleFor(largest);
    let square = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      direction[axis] = row[axis] * scale;
      square += direction[axis] * direction[axis];
    }
    const factor = 1 / Math.sqrt(square);
    for (let axis = 0; axis < dimensions; axis++) direction[axis] *= factor;
    return direction.fill(0, dimensions);
  };
  return { count, dimensions: dimensions + 1, read: readDirection };
}

function place(row: Float64Array, origin: Float64Array, scale: number, target: Float32Array): void {
  for (let axis = 0; axis < row.length; axis++) {
    target[axis] = (row[axis] - origin[axis]) * scale * REACH;
  }
}

/** Rounds the points to 32 bits, after moving their box to touch the origin, which spares digits. */
export function loadRows(workspace: Workspace, given: PointReader, metric: Metric): MetricRows {
  const points = metric === 'cosine' ? directionsOf(given) : given;
  const { count, dimensions, read } = points;
  const stride = 4 * Math.ceil(dimensions / 4);
  const { origin, reach } = frameOf(points);
  const scale = scaleFor(reach);
  const coordinates = workspace.allocate(Float32Array, count * stride);
  const rounded = new Float32Array(stride);
  for (let point = 0; point < count; point++) {
    place(read(point), origin, scale, rounded);
    coordinates.set(rounded, point * stride);
  }
  const distanceOf = (square: number): number => {
    const length = Math.sqrt(square) / REACH / scale;
    return metric === 'cosine' ? (length * length) / 2 : length;
  };
  return { rows: { count, stride, coordinates }, distanceOf };
}
