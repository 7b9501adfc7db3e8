import type { Graph } from '../graph/graph.js';
import type { Coloring } from './colors.js';

/** What to draw. Coordinates are in any unit, with y pointing up. */
export interface Drawing {
  readonly graph: Graph;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly coloring: Coloring;
}

/** The picture's size in pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Shrinks the shorter side of the picture to fit the drawing. */
  readonly trim?: boolean;
  /** The least distance from a vertex's centre to the picture's border. */
  readonly margin?: number;
}

/** A drawing fitted into a frame, in pixels from the top left corner. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly lineWidth: number;
  /** Of a vertex's dot. */
  radius(vertex: number): number;
}

/** Sizes below are for a picture this many pixels across, and scale with it. */
export const NOMINAL_SIZE = 1000;
const MARGIN = 24;
const LARGEST_RADIUS = 7;
const SMALLEST_ISOLATED_RADIUS = 0.8;
/** Dots on more vertices than this would hide the edges. */
const MOST_DOTS = 8000;

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function extent(values: ArrayLike<number>): { middle: number; span: number } {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return most >= least
    ? { middle: (least + most) / 2, span: most - least }
    : { middle: 0, span: 0 };
}

function project(values: ArrayLike<number>, middle: number, scale: number, size: number) {
  const pixels = new Float32Array(values.length);
  for (let i = 0; i < pixels.length; i++) pixels[i] = size / 2 + (values[i] - middle) * scale;
  return pixels;
}

/** Centres the drawing in the frame, as large as fits, keeping its proportions. */
export function fitScene({ graph, x, y }: Drawing, frame: Frame): Scene {
  const unit = Math.max(frame.width, frame.height) / NOMINAL_SIZE;
  const wanted = Math.max(frame.margin ?? 0, MARGIN * unit);
  const margin = Math.min(wanted, frame.width / 4, frame.height / 4);
  const [across, up] = [extent(x), extent(y)];
  const tightest = Math.min(
    (frame.width - 2 * margin) / across.span,
    (frame.height - 2 * margin) / up.span,
  );
  const scale = Number.isFinite(tightest) ? tightest : 0;
  const width = frame.trim ? Math.round(across.span * scale + 2 * margin) : frame.width;
  const height = frame.trim ? Math.round(up.span * scale + 2 * margin) : frame.height;

  const { vertexCount, edgeCount, offsets } = graph;
  const radius =
    vertexCount > MOST_DOTS ? 0 : Math.min(95 / Math.sqrt(vertexCount), LARGEST_RADIUS);
  // With no edges at all, the dots alone have to carry the colours.
  const loneRadius =
    edgeCount === 0 ? Math.min(38 / Math.cbrt(vertexCount), LARGEST_RADIUS) : radius;
  const isolatedRadius = Math.max(loneRadius, SMALLEST_ISOLATED_RADIUS);
  return {
    width,
    height,
    x: project(x, across.middle, scale, width),
    y: project(y, up.middle, -scale, height),
    lineWidth: unit * clamp(7 / Math.sqrt(Math.sqrt(edgeCount)), 0.3, 2.2),
    radius: (v) => unit * (offsets[v] === offsets[v + 1] ? isolatedRadius : radius),
  };
}
