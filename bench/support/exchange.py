"""Reads the graphs that writeArrays in programs.ts writes."""

from pathlib import Path

import numpy as np
import scipy.sparse


def read_adjacency(folder):
    offsets = np.fromfile(Path(folder, "offsets.i32"), np.int32)
    neighbors = np.fromfile(Path(folder, "neighbors.i32"), np.int32)
    weighted = Path(folder, "weights.f64")
    weights = np.fromfile(weighted) if weighted.exists() else np.ones(len(neighbors))
    n = len(offsets) - 1
    return scipy.sparse.csr_matrix((weights, neighbors, offsets), shape=(n, n))
