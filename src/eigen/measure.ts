// The last word on every result: plain TypeScript on the caller's own graph, whatever the backend.
import type { Problem } from '../laplacian/problem.js';

/** An irrational part of the largest entry, so that no symmetry of a graph can tie with it. */
const SIGNIFICANT = 1 / (10 * Math.PI);

interface Measurement {
  readonly value: number;
  readonly residual: number;
  /** The largest d / m. */
  readonly largestDiagonal: number;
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

/** xᵀL x, and ‖L x − shift · M x‖ in the norm of M⁻¹, both summed from differences. */
function measureAt(
  { graph, weightScale, masses }: Problem,
  x: Float64Array,
  shift: number,
): Measurement {
  const { vertexCount, offsets, neighbors, weights } = graph;
  let energy = 0;
  let squares = 0;
  let largestDiagonal = 0;
  for (let v = 0, k = 0; v < vertexCount; v++) {
    const own = x[v];
    let product = 0;
    let rowEnergy = 0;
    let degree = 0;
    for (const end = offsets[v + 1]; k < end; k++) {
      const weight = weights ? weights[k] * weightScale : 1;
      const difference = own - x[neighbors[k]];
      product += weight * difference;
      rowEnergy += weight * difference * difference;
      degree += weight;
    }
    const inverseMass = masses ? 1 / masses[v] : 1;
    const r = product * inverseMass - shift * own;
    energy += rowEnergy;
    squares += masses ? r * r * masses[v] : r * r;
    if (degree * inverseMass > largestDiagonal) largestDiagonal = degree * inverseMass;
  }
  return { value: energy / 2, residual: Math.sqrt(squares), largestDiagonal };
}

/** The Rayleigh quotient and residual of a unit vector. A good guess at the first saves a pass. */
export function measure(problem: Problem, x: Float64Array, guess = 0): Measurement {
  const first = measureAt(problem, x, guess);
  // The guess adds its error to the residual in quadrature.
  const isClose = Math.abs(first.value - guess) <= 1e-5 * first.residual;
  return isClose ? first : measureAt(problem, x, first.value);
}
