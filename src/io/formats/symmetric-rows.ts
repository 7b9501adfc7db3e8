import type { Adjacency, Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
import { sortRows } from '../../graph/sort-rows.js';
import { invalidWeight, weightsProperty } from '../../graph/weights.js';
import type { Reading } from '../reading.js';

/** Each vertex's neighbours as a file lists them, and the line where it does. */
export interface VertexRows extends Adjacency {
  readonly lines: Int32Array;
}

/** The graph of rows that must list every edge at both of its ends. */
export function fromSymmetricRows(
  given: VertexRows,
  { collector, options }: Reading,
  checkEdgeCount: (edges: number, loops: number) => void,
): Graph {
  const rows = options.unweighted ? { ...given, weights: undefined } : given;
  const hasZeros = checkWeights(rows, options.absolute);
  const { vertexCount, offsets, neighbors, weights } = rows;
  sortRows({ offsets, keys: neighbors, weights });
  const { loops, repeats } = checkSymmetry(rows);
  const edgeCount = (neighbors.length - loops) / 2;
  checkEdgeCount(edgeCount, loops);
  if (loops === 0 && repeats === 0 && !hasZeros && !options.absolute) {
    return { vertexCount, edgeCount, offsets, neighbors, ...weightsProperty(weights) };
  }
  for (let v = 0; v < vertexCount; v++) {
    for (let i = offsets[v]; i < offsets[v + 1] && neighbors[i] <= v; i++) {
      collector.add(v, neighbors[i], weights ? weights[i] : 1, false);
    }
  }
  return collector.build(vertexCount);
}

/** Returns whether some weight is zero. */
function checkWeights(rows: VertexRows, anySign: boolean | undefined): boolean {
  const { offsets, neighbors, weights, lines } = rows;
  let hasZeros = false;
  for (let i = 0; weights && i < weights.length; i++) {
    if (weights[i] === 0) hasZeros = true;
    if (Number.isFinite(weights[i]) && (anySign || weights[i] >= 0)) continue;
    const v = offsets.findIndex((offset) => offset > i) - 1;
    const { message, code } = invalidWeight(v + 1, neighbors[i] + 1, weights[i]);
    throw new ParseError(message, lines[v], code);
  }
  return hasZeros;
}

/** Pairs each entry below the diagonal with the next unpaired one of its neighbour's sorted row. */
function checkSymmetry(rows: VertexRows): { loops: number; repeats: number } {
  const { vertexCount, offsets, neighbors, weights, lines } = rows;
  const oneSided = (from: number, to: number): ParseError =>
    new ParseError(
      `Vertex ${from + 1} lists ${to + 1} as a neighbour, but ${to + 1} does not list ${from + 1} in return; the file is not symmetric, and each edge must be given at both ends.`,
      lines[from],
    );
  const next = new Int32Array(vertexCount);
  let loops = 0;
  let repeats = 0;
  for (let v = 0; v < vertexCount; v++) {
    let i = offsets[v];
    for (let previous = -1, end = offsets[v + 1]; i < end && neighbors[i] <= v; i++) {
      const u = neighbors[i];
      if (u === previous) repeats++;
      previous = u;
      if (u === v) {
        loops++;
        continue;
      }
      const twin = next[u]++;
      if (twin >= offsets[u + 1] || neighbors[twin] > v) throw oneSided(v, u);
      if (neighbors[twin] < v) throw oneSided(u, neighbors[twin]);
      if (weights && weights[twin] !== weights[i]) {
        throw new ParseError(
          `The edge between ${v + 1} and ${u + 1} has the weight ${weights[i]} here, but ${weights[twin]} on line ${lines[u]}; the file is not symmetric, and the two must agree.`,
          lines[v],
        );
      }
    }
    next[v] = i;
  }
  for (let v = 0; v < vertexCount; v++) {
    if (next[v] < offsets[v + 1]) throw oneSided(v, neighbors[next[v]]);
  }
  return { loops, repeats };
}
