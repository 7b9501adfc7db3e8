import type { Graph } from '../../graph/graph.js';
import { inChunks } from './chunks.js';

/** The lower triangle of the adjacency matrix, or of the Laplacian. */
export function* writeMatrixMarket(graph: Graph, laplacian: boolean): Generator<string> {
  const { vertexCount, edgeCount, offsets, neighbors, weights } = graph;
  yield `%%MatrixMarket matrix coordinate ${laplacian || weights ? 'real' : 'pattern'} symmetric\n`;
  yield `${vertexCount} ${vertexCount} ${edgeCount + (laplacian ? vertexCount : 0)}\n`;
  yield* inChunks(vertexCount, (v) => {
    let text = '';
    let degree = 0;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const weight = weights ? weights[i] : 1;
      degree += weight;
      if (neighbors[i] > v) continue;
      const value = laplacian ? ` ${-weight}` : weights ? ` ${weight}` : '';
      text += `${v + 1} ${neighbors[i] + 1}${value}\n`;
    }
    return laplacian ? `${text}${v + 1} ${v + 1} ${degree}\n` : text;
  });
}
