import type { Workspace } from '../../backend/workspace.js';
import { jacobiVectors } from '../dense/jacobi.js';
import {
  addMultiple,
  combination,
  dot,
  inBasis,
  type Matrix,
  uncancelled,
  unitVector,
} from '../dense/matrix.js';
import { lowestPairs } from '../dense/symmetric.js';
import { brokenKernels } from '../results.js';

/** A column with less than this part of its squared length outside the earlier ones is left out. */
const DEPENDENT = 1e-8;
/** The relative error that an entry of either matrix may have. */
const DOUBT = 1e-12;
/** Beyond this spread of the diagonal, QL's rounding would swamp the lowest values. */
const GRADED = 1e8;

/** Gram–Schmidt on unit vectors, in the inner product that a matrix gives. */
class Orthonormal {
  readonly basis: Matrix = [];
  private readonly images: Matrix = [];
  private readonly product: Matrix;

  constructor(product: Matrix) {
    this.product = product;
  }

  /** The function that adds a column, or nothing if it depends on those already added. */
  consider(column: number): (() => void) | undefined {
    const { basis, images, product } = this;
    const vector = unitVector(product.length, column);
    for (let i = 0; i < basis.length; i++) addMultiple(vector, -dot(images[i], vector), basis[i]);
    const image = combination(product, vector);
    const square = dot(vector, image);
    if (!(square > DEPENDENT * uncancelled(product, vector))) return undefined;
    return () => {
      const scale = 1 / Math.sqrt(square);
      for (let i = 0; i < vector.length; i++) {
        vector[i] *= scale;
        image[i] *= scale;
      }
      basis.push(vector);
      images.push(image);
    };
  }
}

/**
 * Keeps rounding from moving vectors that have converged. Among equal values, one that rounding has
 * lowered would win, so each direction after the first `count` pays for its doubt. And a coupling
 * that could be all rounding is dropped.
 */
function discountRounding(reduced: Matrix, count: number, scaleOf: (i: number) => number): void {
  for (let i = count; i < reduced.length; i++) {
    const scale = scaleOf(i);
    reduced[i][i] += DOUBT * scale;
    for (let j = 0; j < count; j++) {
      const rounding = 4 * Number.EPSILON * Math.sqrt(Math.abs(reduced[j][j]) * scale);
      if (Math.abs(reduced[i][j]) <= rounding) reduced[i][j] = reduced[j][i] = 0;
    }
  }
}

/**
 * The lowest solutions of energy · c = θ · mass · c on some columns of a basis [x, w, p], one for
 * each column of x. Dependent columns are left out, and those of p also if they are dependent in
 * energy alone: near the rounding floor, the error in such a column would pose as a low value.
 */
export function ritzCoefficients(
  workspace: Workspace,
  energy: Matrix,
  mass: Matrix,
  columns: readonly number[],
): Matrix {
  const count = mass.length / 3;
  const byMass = new Orthonormal(mass);
  const byEnergy = new Orthonormal(energy);
  for (const column of columns) {
    const addByMass = byMass.consider(column);
    const addByEnergy = byEnergy.consider(column);
    if (!addByMass || (!addByEnergy && column >= 2 * count)) continue;
    addByMass();
    addByEnergy?.();
  }
  const { basis } = byMass;
  if (basis.length < count) {
    throw brokenKernels('vectors that are dependent or not finite');
  }
  const reduced = inBasis(energy, basis);
  discountRounding(reduced, count, (i) => {
    return uncancelled(energy, basis[i]) + Math.abs(reduced[i][i]) * uncancelled(mass, basis[i]);
  });
  const diagonal = reduced.map((row, i) => row[i]);
  const isGraded = Math.max(...diagonal) > GRADED * Math.min(...diagonal);
  const write = (matrix: Float64Array): void => {
    for (let i = 0; i < reduced.length; i++) matrix.set(reduced[i], i * reduced.length);
  };
  const vectors = isGraded
    ? jacobiVectors(reduced).slice(0, count)
    : lowestPairs(workspace, reduced.length, write, () => count).vectors;
  return vectors.map((vector) => combination(basis, vector));
}
