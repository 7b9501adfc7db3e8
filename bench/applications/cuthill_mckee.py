"""Times SciPy's reverse Cuthill-McKee on the graph in a folder, and prints its ordering."""

import json
import sys
import timeit

from exchange import read_adjacency
from scipy.sparse.csgraph import reverse_cuthill_mckee

adjacency = read_adjacency(sys.argv[1])


def reorder():
    return reverse_cuthill_mckee(adjacency, symmetric_mode=True)


seconds = min(timeit.repeat(reorder, number=1, repeat=3))
print(json.dumps({"milliseconds": 1000 * seconds, "permutation": reorder().tolist()}))
