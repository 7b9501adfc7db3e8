import type { Workspace } from '../backend/workspace.js';
import { jacobiVectors } from './dense/jacobi.js';
import { addMultiple, combination, dot, inBasis, type Matrix } from './dense/matrix.js';
import { lowestVectors } from './dense/symmetric.js';

/** A column with less than this part of its squared length outside the earlier ones is left out. */
const DEPENDENT = 1e-9;
/** Beyond this spread of the diagonal, QL's rounding would swamp the lowest values. */
const GRADED = 1e8;

/** Gram–Schmidt on unit vectors in the inner product `mass`. */
function orthonormalBasis(mass: Matrix, columns: readonly number[]): Matrix {
  const basis: Matrix = [];
  const images: Matrix = [];
  for (const column of columns) {
    const vector = new Float64Array(mass.length);
    vector[column] = 1;
    for (let i = 0; i < basis.length; i++) addMultiple(vector, -dot(images[i], vector), basis[i]);
    const image = combination(mass, vector);
    const square = dot(vector, image);
    if (!(square > DEPENDENT * mass[column][column] && square > 0)) continue;
    const scale = 1 / Math.sqrt(square);
    for (let i = 0; i < vector.length; i++) {
      vector[i] *= scale;
      image[i] *= scale;
    }
    basis.push(vector);
    images.push(image);
  }
  return basis;
}

/**
 * The `count` lowest solutions of energy · c = θ · mass · c that use only the given columns, or
 * fewer if those are dependent. Earlier columns are kept in preference to later ones.
 */
export function ritzCoefficients(
  workspace: Workspace,
  energy: Matrix,
  mass: Matrix,
  columns: readonly number[],
  count: number,
): Matrix {
  const basis = orthonormalBasis(mass, columns);
  const reduced = inBasis(energy, basis);
  const diagonal = reduced.map((row, i) => row[i]);
  const isGraded = Math.max(...diagonal) > GRADED * Math.min(...diagonal);
  const vectors = isGraded
    ? jacobiVectors(reduced).slice(0, count)
    : lowestVectors(workspace, reduced, () => count);
  return vectors.map((vector) => combination(basis, vector));
}
