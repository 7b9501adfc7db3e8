"""Runs igraph's Leiden on the graph in a folder, until the modularity stops rising."""

import json
import random
import sys
import time

import igraph
import scipy.sparse
from exchange import read_adjacency

upper = scipy.sparse.triu(read_adjacency(sys.argv[1]))
graph = igraph.Graph(upper.shape[0], list(zip(upper.row.tolist(), upper.col.tolist())))


def run():
    random.seed(1)
    start = time.process_time()
    found = graph.community_leiden("modularity", n_iterations=-1)
    seconds = time.process_time() - start
    return {"seconds": seconds, "modularity": found.modularity, "assignment": found.membership}


print(json.dumps(min((run() for _ in range(3)), key=lambda result: result["seconds"])))
