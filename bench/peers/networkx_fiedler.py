"""NetworkX's fiedler_vector with its defaults. It follows protocol.py."""

import warnings

import networkx
import numpy as np

from exchange import read_adjacency
from protocol import FOLDER, serve

warnings.simplefilter("ignore", FutureWarning)
graph = networkx.from_scipy_sparse_array(read_adjacency(FOLDER))
serve(lambda: np.asarray(networkx.fiedler_vector(graph, seed=1)))
