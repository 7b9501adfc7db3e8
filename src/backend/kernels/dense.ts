/** The steps of a dense symmetric eigensolver. Matrices are stored by rows. */
export interface DenseKernels {
  /** matrix ← matrix + factor · u uᵀ */
  addOuterProduct(matrix: Float64Array, factor: number, u: Float64Array): void;
  /** Householder reduction. Each row is left holding the unit vector of the reflection that cleared it. */
  tridiagonalize(matrix: Float64Array, diagonal: Float64Array, below: Float64Array): void;
  /**
   * The QL method. Leaves the eigenvalues in `diagonal`, and each plane rotation in `rotations` as
   * row, cosine and sine. Gives the length of `rotations` that it used.
   */
  diagonalize(diagonal: Float64Array, below: Float64Array, rotations: Float64Array): number;
  /** Turns unit vector i into the eigenvector for `diagonal[i]`, in an even number of columns. */
  undoReductions(
    matrix: Float64Array,
    rotations: Float64Array,
    vectors: Float64Array,
    width: number,
  ): void;
}
