import { buildGraph } from '../build.js';
import { EntryList } from '../entry-list.js';
import type { Graph } from '../graph.js';
import { checkSize } from '../limits.js';

export type Join = (u: number, v: number, weight?: number) => void;

/** The graph of the edges that `draw` joins. A pair joined twice counts once, if `simple`. */
export function generate(
  vertexCount: number,
  expectedEdges: number,
  draw: (join: Join) => void,
  simple = false,
): Graph {
  checkSize(vertexCount, expectedEdges);
  const list = new EntryList();
  list.reserve(Math.ceil(expectedEdges));
  draw((u, v, weight) => list.add(u, v, weight));
  return buildGraph(list.entries(vertexCount), { unweighted: simple });
}
