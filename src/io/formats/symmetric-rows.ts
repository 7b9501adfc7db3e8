import { accumulate } from '../../graph/build.js';
import type { Adjacency, Graph } from '../../graph/graph.js';
import { ParseError } from '../../graph/input.js';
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
  // The transpose of a symmetric matrix is the matrix itself, with its rows sorted.
  const flipped = !isSorted(rows);
  const sorted = flipped ? transpose(rows) : rows;
  const { loops, repeats } = checkSymmetry(sorted, rows.lines, flipped);
  const { vertexCount, offsets, neighbors, weights } = sorted;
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

function isSorted({ vertexCount, offsets, neighbors }: Adjacency): boolean {
  for (let v = 0; v < vertexCount; v++) {
    for (let i = offsets[v] + 1, end = offsets[v + 1]; i < end; i++) {
      if (neighbors[i] < neighbors[i - 1]) return false;
    }
  }
  return true;
}

function transpose(rows: Adjacency): Adjacency {
  const { vertexCount } = rows;
  const offsets = new Int32Array(vertexCount + 1);
  for (let i = 0; i < rows.neighbors.length; i++) offsets[rows.neighbors[i] + 1]++;
  accumulate(offsets);
  const next = offsets.slice();
  const neighbors = new Int32Array(rows.neighbors.length);
  const weights = rows.weights && new Float64Array(neighbors.length);
  for (let v = 0, i = 0; v < vertexCount; v++) {
    for (const end = rows.offsets[v + 1]; i < end; i++) {
      const slot = next[rows.neighbors[i]]++;
      neighbors[slot] = v;
      if (weights) weights[slot] = rows.weights[i];
    }
  }
  return { vertexCount, offsets, neighbors, weights };
}

/** Pairs each entry below the diagonal with the next unpaired one of its neighbour's sorted row. */
function checkSymmetry(
  rows: Adjacency,
  lines: Int32Array,
  flipped: boolean,
): { loops: number; repeats: number } {
  const { vertexCount, offsets, neighbors, weights } = rows;
  const oneSided = (row: number, column: number): ParseError => {
    const [from, to] = flipped ? [column, row] : [row, column];
    return new ParseError(
      `Vertex ${from + 1} lists ${to + 1} as a neighbour, but ${to + 1} does not list ${from + 1} in return; the file is not symmetric, and each edge must be given at both ends.`,
      lines[from],
    );
  };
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
        const [here, there] = flipped ? [twin, i] : [i, twin];
        throw new ParseError(
          `The edge between ${v + 1} and ${u + 1} has the weight ${weights[here]} here, but ${weights[there]} on line ${lines[u]}; the file is not symmetric, and the two must agree.`,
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
