import type { Graph } from '../../src/index.js';

export interface Accuracy {
  readonly value: number;
  /** ‖Lx − λx‖ / λ for x of unit length. */
  readonly relativeResidual: number;
}

/** Judges any solver's vector by the graph alone, sharing no code with the package. */
export function accuracyOf({ offsets, neighbors, weights }: Graph, vector: Float64Array): Accuracy {
  const mean = vector.reduce((sum, own) => sum + own, 0) / vector.length;
  const x = vector.map((own) => own - mean);
  const image = x.map((own, v) => {
    let sum = 0;
    for (let k = offsets[v]; k < offsets[v + 1]; k++) {
      sum += (weights?.[k] ?? 1) * (own - x[neighbors[k]]);
    }
    return sum;
  });
  const square = x.reduce((sum, own) => sum + own * own, 0);
  const value = x.reduce((sum, own, v) => sum + own * image[v], 0) / square;
  const error = x.reduce((sum, own, v) => sum + (image[v] - value * own) ** 2, 0);
  return { value, relativeResidual: Math.sqrt(error / square) / value };
}
