"""SLEPc's LOBPCG, with hypre's BoomerAMG. It follows protocol.py."""

import numpy as np
import scipy.sparse
from petsc4py import PETSc
from slepc4py import SLEPc

from exchange import read_adjacency
from protocol import COUNT, FOLDER, IS_NORMALIZED, TOLERANCE, serve

SETTINGS = {
    "eps_type": "lobpcg",
    "eps_lobpcg_blocksize": min(COUNT, 16),
    "st_ksp_type": "preonly",
    "st_pc_type": "hypre",
    "st_pc_hypre_type": "boomeramg",
    "st_pc_hypre_boomeramg_coarsen_type": "HMIS",
    "st_pc_hypre_boomeramg_interp_type": "ext+i",
    "st_pc_hypre_boomeramg_P_max": 4,
    "st_pc_hypre_boomeramg_no_CF": True,
}
for name, value in SETTINGS.items():
    PETSc.Options()[name] = value

adjacency = read_adjacency(FOLDER)
degrees = np.asarray(adjacency.sum(axis=1)).ravel()
# BoomerAMG needs a matrix that is not singular.
shifted = (scipy.sparse.diags(degrees * (1 + 1e-13)) - adjacency).tocsr()
masses = scipy.sparse.diags(degrees).tocsr() if IS_NORMALIZED else None


def to_petsc(matrix):
    matrix.sort_indices()
    return PETSc.Mat().createAIJ(matrix.shape, csr=(matrix.indptr, matrix.indices, matrix.data))


# BoomerAMG does best on L itself, so the normalized problem is solved as L x = λ D x. SLEPc's residual
# is then longer than ours by about the root of a degree.
operators = [to_petsc(matrix) for matrix in (shifted, masses) if matrix is not None]
scales = np.sqrt(degrees) if IS_NORMALIZED else 1
tolerance = TOLERANCE * np.min(scales)


def solve():
    vector = operators[0].createVecRight()
    vector.set(1)
    solver = SLEPc.EPS().create()
    solver.setOperators(*operators)
    kinds = SLEPc.EPS.ProblemType
    solver.setProblemType(kinds.GHEP if IS_NORMALIZED else kinds.HEP)
    solver.setWhichEigenpairs(SLEPc.EPS.Which.SMALLEST_REAL)
    solver.setDimensions(COUNT)
    solver.setTolerances(tolerance, 50_000)
    solver.setDeflationSpace(vector.copy())
    solver.setFromOptions()
    solver.solve()
    vectors = np.empty((COUNT, len(degrees)))
    for i in range(COUNT):
        solver.getEigenvector(i, vector)
        vectors[i] = scales * vector.getArray()
    solver.destroy()
    return vectors


serve(solve)
