import type { Adjacency } from '../../graph/graph.js';
import type { Lanes, Operator, Pairs } from '../solver-kernels.js';

/** Each row is summed as Σ w (x_v − x_u), which does not cancel where x is smooth. */
export function multiply({ matrix }: Operator, x: Pairs, image: Pairs): Lanes {
  const { vertexCount, offsets, neighbors, weights } = matrix as Adjacency;
  let firstEnergy = 0;
  let secondEnergy = 0;
  for (let v = 0; v < vertexCount; v++) {
    const ownFirst = x[2 * v];
    const ownSecond = x[2 * v + 1];
    let first = 0;
    let second = 0;
    for (let k = offsets[v], end = offsets[v + 1]; k < end; k++) {
      const u = 2 * neighbors[k];
      const weight = weights ? weights[k] : 1;
      first += weight * (ownFirst - x[u]);
      second += weight * (ownSecond - x[u + 1]);
    }
    image[2 * v] = first;
    image[2 * v + 1] = second;
    firstEnergy += first * ownFirst;
    secondEnergy += second * ownSecond;
  }
  return [firstEnergy, secondEnergy];
}

export function eigenResidual(graph: Operator, x: Pairs, values: Lanes, residual: Pairs): Lanes {
  const { vertexCount, masses } = graph;
  const [firstValue, secondValue] = values;
  multiply(graph, x, residual);
  let firstSquares = 0;
  let secondSquares = 0;
  for (let v = 0; v < vertexCount; v++) {
    const mass = masses ? masses[v] : 1;
    const first = residual[2 * v] - firstValue * mass * x[2 * v];
    const second = residual[2 * v + 1] - secondValue * mass * x[2 * v + 1];
    residual[2 * v] = first;
    residual[2 * v + 1] = second;
    firstSquares += (first * first) / mass;
    secondSquares += (second * second) / mass;
  }
  return [firstSquares, secondSquares];
}

export function defect(graph: Operator, b: Pairs, x: Pairs, result: Pairs): void {
  multiply(graph, x, result);
  for (let i = 0; i < result.length; i++) result[i] = b[i] - result[i];
}

export function smooth(graph: Operator, damping: number, b: Pairs, x: Pairs, result: Pairs): void {
  const { vertexCount, inverseDegrees } = graph;
  multiply(graph, x, result);
  for (let v = 0; v < vertexCount; v++) {
    const step = damping * inverseDegrees[v];
    result[2 * v] = x[2 * v] + step * (b[2 * v] - result[2 * v]);
    result[2 * v + 1] = x[2 * v + 1] + step * (b[2 * v + 1] - result[2 * v + 1]);
  }
}
