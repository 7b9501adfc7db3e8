"""NetworkX's fiedler_vector with its defaults. Arguments: FOLDER SECONDS."""

import signal
import sys

import networkx
import numpy as np

from exchange import read_adjacency
from protocol import measure

folder, seconds = sys.argv[1], int(sys.argv[2])


def give_up(*_):
    print("null")
    sys.exit()


graph = networkx.from_scipy_sparse_array(read_adjacency(folder))
signal.signal(signal.SIGALRM, give_up)
signal.alarm(seconds)
measure(lambda: np.asarray(networkx.fiedler_vector(graph, seed=1)), folder, 1, 0)
signal.alarm(0)
