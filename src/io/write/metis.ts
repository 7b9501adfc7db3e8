import { FiedlerError } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { inChunks } from './chunks.js';

/** The usual build of METIS adds weights in 32-bit integers, those of edges once for each end. */
const LARGEST_SUM = 2 ** 31 - 1;

/** Throws at once, not when the first piece is asked for, if METIS cannot hold the weights. */
export function writeMetis(graph: Graph): Iterable<string> {
  checkWeights(
    graph.weights,
    'edge weights, counted at both ends,',
    'use the option `scale` to multiply and round them, or `unweighted`',
  );
  checkWeights(graph.vertexWeights, 'vertex weights', 'write another format');
  return pieces(graph);
}

function checkWeights(weights: Float64Array | undefined, kind: string, fix: string): void {
  const fraction = weights?.find((weight) => !Number.isInteger(weight));
  const sum = weights?.reduce((total, weight) => total + weight, 0) ?? 0;
  if (fraction === undefined && sum <= LARGEST_SUM) return;
  const finding = fraction === undefined ? `they add up to ${sum}` : `one is ${fraction}`;
  throw new FiedlerError(
    'INVALID_GRAPH',
    `METIS needs ${kind} to be integers that add up to at most ${LARGEST_SUM}, but ${finding}; ${fix}.`,
  );
}

function* pieces({
  vertexCount,
  edgeCount,
  offsets,
  neighbors,
  weights,
  vertexWeights,
}: Graph): Generator<string> {
  const code = weights || vertexWeights ? ` 0${vertexWeights ? 1 : 0}${weights ? 1 : 0}` : '';
  yield `${vertexCount} ${edgeCount}${code}\n`;
  yield* inChunks(vertexCount, (v) => {
    let line = vertexWeights ? String(vertexWeights[v]) : '';
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      line += `${line ? ' ' : ''}${neighbors[i] + 1}${weights ? ` ${weights[i]}` : ''}`;
    }
    return `${line}\n`;
  });
}
