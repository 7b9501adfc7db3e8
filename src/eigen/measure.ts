// The last word on every result: plain TypeScript on the caller's own graph, whatever the backend.
import type { Problem } from '../laplacian/problem.js';
import { largestOf, scaledDegrees } from '../laplacian/scale.js';

/** An irrational part of the largest entry, so that no symmetry of a graph can tie with it. */
const SIGNIFICANT = 1 / (10 * Math.PI);

interface Measurement {
  readonly value: number;
  readonly residual: number;
}

/** The sign that makes the first significant entry positive. */
export function signOf(vector: Float64Array): number {
  let largest = 0;
  for (let v = 0; v < vector.length; v++) {
    const size = Math.abs(vector[v]);
    if (size > largest) largest = size;
  }
  let v = 0;
  while (Math.abs(vector[v]) < SIGNIFICANT * largest) v++;
  return vector[v] < 0 ? -1 : 1;
}

/** Makes x M-orthogonal to the constant and of unit length. */
export function standardize(x: Float64Array, masses: Float64Array | undefined): void {
  let total = 0;
  let moment = 0;
  let square = 0;
  for (let v = 0; v < x.length; v++) {
    const mass = masses ? masses[v] : 1;
    total += mass;
    moment += mass * x[v];
    square += mass * x[v] * x[v];
  }
  const mean = moment / total;
  const factor = 1 / Math.sqrt(square - mean * moment);
  for (let v = 0; v < x.length; v++) x[v] = (x[v] - mean) * factor;
}

/** image ← L x, summed from differences. Gives xᵀL x. */
function applyLaplacian(
  { graph, weightScale }: Problem,
  x: Float64Array,
  image: Float64Array,
): number {
  const { vertexCount, offsets, neighbors, weights } = graph;
  let energy = 0;
  for (let v = 0, k = 0; v < vertexCount; v++) {
    const own = x[v];
    let product = 0;
    let rowEnergy = 0;
    for (const end = offsets[v + 1]; k < end; k++) {
      const difference = own - x[neighbors[k]];
      const flow = weights ? weights[k] * weightScale * difference : difference;
      product += flow;
      rowEnergy += flow * difference;
    }
    image[v] = product;
    energy += rowEnergy;
  }
  return energy / 2;
}

/** The Rayleigh quotient of a unit vector, and ‖L x − λ M x‖ in the norm of M⁻¹. */
export function measure(problem: Problem, x: Float64Array, image: Float64Array): Measurement {
  const { masses } = problem;
  const value = applyLaplacian(problem, x, image);
  let squares = 0;
  for (let v = 0; v < x.length; v++) {
    const mass = masses ? masses[v] : 1;
    const r = image[v] / mass - value * x[v];
    squares += r * mass * r;
  }
  return { value, residual: Math.sqrt(squares) };
}

/** The largest d / m. */
export function largestDiagonalOf({ graph, weightScale, masses }: Problem): number {
  const degrees = scaledDegrees(graph, weightScale);
  return largestOf(masses ? degrees.map((degree, v) => degree / masses[v]) : degrees);
}
