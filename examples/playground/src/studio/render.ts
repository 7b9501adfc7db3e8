import type { Graph } from 'fiedler';
import { type Caption, placeCaptions } from '../../../../src/drawing/captions.js';
import { rasterize } from '../../../../src/drawing/raster.js';
import { type Drawing, type Frame, fitScene } from '../../../../src/drawing/scene.js';
import { reweighted } from '../../../../src/graph/gallery.js';

export interface Rendering {
  readonly image: ImageData;
  readonly captions: readonly Caption[];
}

const MOST_CAPTIONS = 100;

/** The pixels of a drawing, and on a small graph the places of its labels. */
export function render(drawing: Drawing, size: Frame, fontSize: number): Rendering {
  const { vertexCount, labels } = drawing.graph;
  const captioned = vertexCount <= MOST_CAPTIONS ? labels : undefined;
  const frame = captioned ? { ...size, margin: 3 * fontSize } : size;
  const { data, width, height } = rasterize(drawing, frame);
  return {
    image: new ImageData(data, width, height),
    captions: captioned ? placeCaptions(fitScene(drawing, frame), captioned, fontSize) : [],
  };
}

/**
 * Numbers the groups of vertices that were merged on a coarse level, which share their value.
 * Gives nothing where vertices were eliminated instead, as theirs are interpolated.
 */
export function mergedGroups(vector: Float64Array, groupCount: number): Int32Array | undefined {
  if (groupCount === vector.length) return undefined;
  const numbers = new Map<number, number>();
  const groups = new Int32Array(vector.length);
  for (let v = 0; v < vector.length; v++) {
    groups[v] = numbers.get(vector[v]) ?? numbers.size;
    if (numbers.set(vector[v], groups[v]).size > groupCount) return undefined;
  }
  return groups;
}

/** Leaving out the edges between groups shows each group as a tile. */
export function withinGroups(graph: Graph, groups: Int32Array): Graph {
  return { ...reweighted(graph, (u, v) => Number(groups[u] === groups[v])), labels: graph.labels };
}
