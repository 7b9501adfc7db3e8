"""Runs scikit-learn's SpectralClustering on the graph in a folder, and scores it and our results."""

import json
import sys
import time
import warnings
from pathlib import Path

import numpy as np
from exchange import read_adjacency
from scipy.optimize import linear_sum_assignment
from sklearn.cluster import SpectralClustering
from sklearn.metrics.cluster import contingency_matrix

# ARPACK factorises the Laplacian, which fills in and takes minutes on larger random graphs.
MOST_VERTICES_FOR_ARPACK = 6000

warnings.simplefilter("ignore")
folder = sys.argv[1]
adjacency = read_adjacency(folder)


def read_labels(name):
    return np.fromfile(Path(folder, f"{name}.i32"), np.int32)


truth = read_labels("truth")


def accuracy(labels):
    """The percentage of vertices in the right group, under the best matching of names."""
    table = contingency_matrix(truth, labels)
    return 100 * table[linear_sum_assignment(table, maximize=True)].sum() / len(truth)


def run(**settings):
    model = SpectralClustering(truth.max() + 1, affinity="precomputed", random_state=1, **settings)
    start = time.perf_counter()
    labels = model.fit_predict(adjacency)
    return {"milliseconds": 1000 * (time.perf_counter() - start), "accuracy": accuracy(labels)}


report = {name: accuracy(read_labels(name)) for name in ("refined", "unrefined")}
report["lobpcg"] = [
    run(eigen_solver="lobpcg", assign_labels=method)
    for method in ("kmeans", "discretize", "cluster_qr")
]
if len(truth) <= MOST_VERTICES_FOR_ARPACK:
    report["standard"] = run()
print(json.dumps(report))
