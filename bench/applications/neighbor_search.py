"""Scores our neighbours of some points, and finds each peer's cheapest setting that reaches the recall."""

import json
import sys
import time
import warnings

import hnswlib
import numpy as np
from pynndescent import NNDescent

NEIGHBORS = 15
RECALL = 0.95

warnings.simplefilter("ignore")
points = np.fromfile(sys.argv[1], np.float32).reshape(-1, int(sys.argv[2]))
sample = np.random.default_rng(1).choice(len(points), 1000, replace=False)
doubles = points.astype(np.float64)
distances = (doubles * doubles).sum(axis=1) - 2 * doubles[sample] @ doubles.T
distances[np.arange(len(sample)), sample] = np.inf
truth = np.argpartition(distances, NEIGHBORS, axis=1)[:, :NEIGHBORS]


def recall(found):
    return np.mean([np.isin(true, found[point]) for point, true in zip(sample, truth)])


# Both peers count a point among its own neighbours.
def descent(data, **settings):
    return NNDescent(data, n_neighbors=NEIGHBORS + 1, random_state=1, n_jobs=1, **settings).neighbor_graph[0]


def small_world(data, M, ef_construction):
    index = hnswlib.Index("l2", data.shape[1])
    index.init_index(len(data), M=M, ef_construction=ef_construction)
    index.add_items(data, num_threads=1)
    index.set_ef(NEIGHBORS + 1)
    return index.knn_query(data, NEIGHBORS + 1, num_threads=1)[0]


def cheapest(search, ladder):
    search(points[:2000], **ladder[0])  # Numba compiles here.
    for settings in ladder:
        start = time.process_time()
        found = search(points, **settings)
        seconds = time.process_time() - start
        if recall(found) >= RECALL:
            break
    return {"seconds": seconds, "recall": recall(found), "settings": settings}


report = {
    "ours": recall(np.fromfile(sys.argv[3], np.int32).reshape(-1, NEIGHBORS)),
    "PyNNDescent": cheapest(descent, [dict(n_trees=t, n_iters=n) for t, n in [(4, 2), (8, 2), (8, 4)]] + [{}]),
    "hnswlib": cheapest(small_world, [dict(M=m, ef_construction=ef) for m, ef in [(8, 24), (10, 32), (12, 40), (16, 60)]]),
}
print(json.dumps(report))
