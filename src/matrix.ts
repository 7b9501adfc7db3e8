/** A dense matrix, as its rows. */
export type Matrix = Float64Array[];

export function zeroMatrix(rows: number, columns: number = rows): Matrix {
  const matrix: Matrix = [];
  for (let row = 0; row < rows; row++) matrix.push(new Float64Array(columns));
  return matrix;
}

/** Views of the first `count` rows of a matrix that is stored flat. */
export function rowsOf(flat: Float64Array, count: number, length: number): Matrix {
  const rows: Matrix = [];
  for (let i = 0; i < count; i++) rows.push(flat.subarray(i * length, (i + 1) * length));
  return rows;
}

export function unitVector(length: number, index: number): Float64Array {
  const vector = new Float64Array(length);
  vector[index] = 1;
  return vector;
}

/** Over the first `length` entries. */
export function dot(x: Float64Array, y: Float64Array, length: number = x.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += x[i] * y[i];
  return sum;
}

/** y ← y + factor · x, over the first `length` entries. */
export function addMultiple(
  y: Float64Array,
  factor: number,
  x: Float64Array,
  length: number = x.length,
): void {
  for (let i = 0; i < length; i++) y[i] += factor * x[i];
}

/** x ← factor · x */
export function scaled(x: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
  return x;
}

/** Σ coefficients[i] · rows[i] */
export function combination(
  rows: readonly Float64Array[],
  coefficients: Float64Array,
): Float64Array {
  const sum = new Float64Array(rows[0].length);
  for (let i = 0; i < rows.length; i++) {
    if (coefficients[i] !== 0) addMultiple(sum, coefficients[i], rows[i]);
  }
  return sum;
}

/** The symmetric matrix of xᵢᵀyⱼ, where y holds the images of x under a symmetric map. */
export function gram(x: readonly Float64Array[], y: readonly Float64Array[]): Matrix {
  const result = zeroMatrix(x.length);
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j <= i; j++) result[i][j] = result[j][i] = dot(x[i], y[j]);
  }
  return result;
}
