"""SLEPc's LOBPCG, with hypre's BoomerAMG. Arguments: FOLDER TOLERANCE RUNS MILLISECONDS."""

import sys

import numpy as np
import scipy.sparse
from petsc4py import PETSc
from slepc4py import SLEPc

from exchange import read_adjacency
from protocol import measure

folder = sys.argv[1]
tolerance, runs, milliseconds = map(float, sys.argv[2:])

SETTINGS = {
    "eps_type": "lobpcg",
    "eps_lobpcg_blocksize": 1,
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

adjacency = read_adjacency(folder)
degrees = np.asarray(adjacency.sum(axis=1)).ravel()
# BoomerAMG needs a matrix that is not singular.
shifted = (scipy.sparse.diags(degrees * (1 + 1e-13)) - adjacency).tocsr()
shifted.sort_indices()
matrix = PETSc.Mat().createAIJ(shifted.shape, csr=(shifted.indptr, shifted.indices, shifted.data))


def solve():
    vector = matrix.createVecRight()
    vector.set(1)
    solver = SLEPc.EPS().create()
    solver.setOperators(matrix)
    solver.setProblemType(SLEPc.EPS.ProblemType.HEP)
    solver.setWhichEigenpairs(SLEPc.EPS.Which.SMALLEST_REAL)
    solver.setDimensions(1)
    solver.setTolerances(tolerance, 5000)
    solver.setDeflationSpace(vector.copy())
    solver.setFromOptions()
    solver.solve()
    solver.getEigenvector(0, vector)
    solver.destroy()
    return vector.getArray()


measure(solve, folder, runs, milliseconds)
