import type { Pairs } from '../kernels/solver.js';

export function restrict(aggregates: Int32Array, fine: Pairs, coarse: Pairs): void {
  coarse.fill(0);
  for (let v = 0; v < aggregates.length; v++) {
    coarse[2 * aggregates[v]] += fine[2 * v];
    coarse[2 * aggregates[v] + 1] += fine[2 * v + 1];
  }
}

export function prolong(
  aggregates: Int32Array,
  coarse: Pairs,
  factor: number,
  base: Pairs | undefined,
  fine: Pairs,
): void {
  for (let v = 0; v < aggregates.length; v++) {
    fine[2 * v] = (base ? base[2 * v] : 0) + factor * coarse[2 * aggregates[v]];
    fine[2 * v + 1] = (base ? base[2 * v + 1] : 0) + factor * coarse[2 * aggregates[v] + 1];
  }
}

export function gatherLane(
  x: Float64Array,
  lane: number,
  positions: Int32Array,
  vector: Float64Array,
): void {
  const width = x.length / positions.length;
  for (let v = 0; v < positions.length; v++) vector[v] = x[width * positions[v] + lane];
}
