import type { Graph, Label } from '../../graph/graph.js';
import { quoteField, toCell } from './cell.js';
import { inChunks } from './chunks.js';

/**
 * Each edge once. With a comma or a tab it is a table with a header, safe for spreadsheets.
 * With a space it has SNAP's comment, by which a reader can tell a complete file.
 */
export function* writeEdgeList(
  graph: Graph,
  labelOf: (vertex: number) => Label,
  delimiter: string,
): Generator<string> {
  const { vertexCount, edgeCount, offsets, neighbors, weights } = graph;
  const spaced = delimiter === ' ';
  const names = Array.from({ length: vertexCount }, (_, v) => {
    const label = labelOf(v);
    return spaced ? quoteField(String(label), /\s/.test(String(label))) : toCell(label);
  });
  const joined = names.filter((_, v) => offsets[v + 1] > offsets[v]).length;
  const header = ['source', 'target', ...(weights ? ['weight'] : [])].join(delimiter);
  yield spaced ? `# Nodes: ${joined} Edges: ${edgeCount}\n` : `${header}\n`;
  yield* inChunks(vertexCount, (v) => {
    let text = '';
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (neighbors[i] < v) continue;
      text += `${names[v]}${delimiter}${names[neighbors[i]]}${weights ? delimiter + weights[i] : ''}\n`;
    }
    return text;
  });
}
