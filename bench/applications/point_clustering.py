"""Runs scikit-learn's SpectralClustering on some points in several ways, and lists the results."""

import json
import sys
import time
import warnings

import numpy as np
from sklearn.cluster import SpectralClustering
from sklearn.neighbors import kneighbors_graph

# ARPACK factorises the Laplacian, which takes minutes on more points.
MOST_POINTS_FOR_ARPACK = 12_000

warnings.simplefilter("ignore")
points = np.fromfile(sys.argv[1], np.float32).reshape(-1, int(sys.argv[2]))
settings = [("lobpcg", "kmeans"), ("lobpcg", "cluster_qr")]
if len(points) <= MOST_POINTS_FOR_ARPACK:
    settings += [("lobpcg", "discretize"), ("arpack", "kmeans")]

runs = []
for neighbors in (10, 15):
    # The graph of affinity="nearest_neighbors", built once for all the settings and charged to each.
    start = time.process_time()
    arcs = kneighbors_graph(points, neighbors, include_self=True)
    affinity = (arcs + arcs.T) / 2
    building = time.process_time() - start
    for solver, labelling in settings:
        model = SpectralClustering(
            int(sys.argv[3]), affinity="precomputed", eigen_solver=solver, assign_labels=labelling, random_state=1
        )
        start = time.process_time()
        assignment = model.fit_predict(affinity).tolist()
        runs.append({"seconds": building + time.process_time() - start, "assignment": assignment})
print(json.dumps(runs))
