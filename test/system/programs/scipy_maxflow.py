import sys

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_flow

lines = [line.split() for line in sys.stdin]
n = int(lines[0][2])
ends = {words[2]: int(words[1]) - 1 for words in lines if words[0] == "n"}
arcs = np.array([words[1:] for words in lines if words[0] == "a"], dtype=np.int64).reshape(-1, 3)
graph = csr_array((arcs[:, 2], (arcs[:, 0] - 1, arcs[:, 1] - 1)), shape=(n, n))
print(maximum_flow(graph, ends["s"], ends["t"]).flow_value)
