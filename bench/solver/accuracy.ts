import type { Graph } from '../../src/index.js';

export interface Accuracy {
  readonly value: number;
  /** ‖Lx − λx‖ / λ for x of unit length. */
  readonly relativeResidual: number;
}

function sumOver(length: number, term: (v: number) => number): number {
  let sum = 0;
  for (let v = 0; v < length; v++) sum += term(v);
  return sum;
}

/** Judges any solver's vector by the graph alone, sharing no code with the package. */
export function accuracyOf(graph: Graph, vector: Float64Array, normalized = false): Accuracy {
  const { vertexCount: n, offsets, neighbors, weights } = graph;
  const sumRow = (v: number, term: (u: number) => number): number =>
    sumOver(
      offsets[v + 1] - offsets[v],
      (i) => (weights?.[offsets[v] + i] ?? 1) * term(neighbors[offsets[v] + i]),
    );
  const masses = vector.map((_, v) => (normalized ? sumRow(v, () => 1) : 1));
  const unscaled = vector.map((own, v) => own / Math.sqrt(masses[v]));
  const mean = sumOver(n, (v) => masses[v] * unscaled[v]) / sumOver(n, (v) => masses[v]);
  const x = unscaled.map((own) => own - mean);
  const image = x.map((own, v) => sumRow(v, (u) => own - x[u]));
  const square = sumOver(n, (v) => masses[v] * x[v] ** 2);
  const value = sumOver(n, (v) => x[v] * image[v]) / square;
  const error = sumOver(n, (v) => (image[v] - value * masses[v] * x[v]) ** 2 / masses[v]);
  return { value, relativeResidual: Math.sqrt(error / square) / value };
}
