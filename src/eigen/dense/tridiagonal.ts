import { addMultiple, dot, type Matrix } from './matrix.js';

const MOST_SHIFTS = 60;

/** Householder reduction. Row i is left holding the unit vector of the reflection that cleared it. */
function tridiagonalize(matrix: Matrix, diagonal: Float64Array, below: Float64Array): void {
  const image = new Float64Array(matrix.length);
  for (let i = matrix.length - 1; i >= 0; i--) {
    const u = matrix[i];
    diagonal[i] = u[i];
    const length = Math.sqrt(dot(u, u, i));
    if (!(length > 1e-140)) {
      u.fill(0);
      continue;
    }
    below[i - 1] = u[i - 1] > 0 ? -length : length;
    u[i - 1] -= below[i - 1];
    const scale = 1 / Math.sqrt(dot(u, u, i));
    for (let j = 0; j < i; j++) u[j] *= scale;
    // A ← A − u qᵀ − q uᵀ with q = 2 (A u − (uᵀA u) u), on the lower triangle alone.
    for (let j = 0; j < i; j++) {
      image[j] = dot(matrix[j], u, j + 1);
      addMultiple(image, u[j], matrix[j], j);
    }
    addMultiple(image, -dot(u, image, i), u, i);
    for (let j = 0; j < i; j++) {
      addMultiple(matrix[j], -2 * u[j], image, j + 1);
      addMultiple(matrix[j], -2 * image[j], u, j + 1);
    }
  }
}

/** One QL step with Wilkinson's shift on rows `low` to `high`. */
function chaseBulge(
  diagonal: Float64Array,
  below: Float64Array,
  low: number,
  high: number,
  rotations: number[],
): void {
  const half = (diagonal[low + 1] - diagonal[low]) / (2 * below[low]);
  const root = Math.sqrt(1 + half * half);
  let pivot = diagonal[high] - diagonal[low] + below[low] / (half + (half < 0 ? -root : root));
  let [cosine, sine, moved] = [1, 1, 0];
  for (let i = high - 1; i >= low; i--) {
    const bulge = sine * below[i];
    const off = cosine * below[i];
    const radius = Math.sqrt(bulge * bulge + pivot * pivot);
    below[i + 1] = radius;
    sine = radius > 0 ? bulge / radius : 0;
    cosine = radius > 0 ? pivot / radius : 1;
    const upper = diagonal[i + 1] - moved;
    const turned = (diagonal[i] - upper) * sine + 2 * cosine * off;
    moved = sine * turned;
    diagonal[i + 1] = upper + moved;
    pivot = cosine * turned - off;
    rotations.push(i, cosine, sine);
  }
  diagonal[low] -= moved;
  below[low] = pivot;
  below[high] = 0;
}

/** Leaves the eigenvalues in `diagonal`, and gives each plane rotation as row, cosine, sine. */
function diagonalize(diagonal: Float64Array, below: Float64Array): number[] {
  const norm = diagonal.reduce((most, d, i) => Math.max(most, Math.abs(d) + Math.abs(below[i])), 0);
  const negligible = (Number.EPSILON / 4) * norm;
  const rotations: number[] = [];
  for (let low = 0; low < diagonal.length; low++) {
    for (let shifts = 0; shifts < MOST_SHIFTS && Math.abs(below[low]) > negligible; shifts++) {
      let high = low + 1;
      while (Math.abs(below[high]) > negligible) high++;
      chaseBulge(diagonal, below, low, high, rotations);
    }
  }
  return rotations;
}

/**
 * All eigenvalues of a symmetric matrix, which is overwritten, to ε times its norm. Vectors are
 * built on request by replaying the rotations, at O(n²) each.
 */
export function spectrumOf(matrix: Matrix): { values: number[]; lowest(count: number): Matrix } {
  const n = matrix.length;
  const diagonal = new Float64Array(n);
  const below = new Float64Array(n);
  tridiagonalize(matrix, diagonal, below);
  const rotations = diagonalize(diagonal, below);
  const order = matrix.map((_, i) => i).sort((i, j) => diagonal[i] - diagonal[j]);

  const vectorOf = (index: number): Float64Array => {
    const vector = new Float64Array(n);
    vector[index] = 1;
    for (let r = rotations.length - 3; r >= 0; r -= 3) {
      const i = rotations[r];
      const a = vector[i];
      const b = vector[i + 1];
      vector[i] = rotations[r + 1] * a + rotations[r + 2] * b;
      vector[i + 1] = rotations[r + 1] * b - rotations[r + 2] * a;
    }
    for (let i = 1; i < n; i++) addMultiple(vector, -2 * dot(matrix[i], vector, i), matrix[i], i);
    return vector;
  };
  return {
    values: order.map((i) => diagonal[i]),
    lowest: (count) => order.slice(0, count).map(vectorOf),
  };
}
