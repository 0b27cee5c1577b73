"""SciPy's maximum_flow (Dinic) and maximum_bipartite_matching (Hopcroft-Karp). Parsing is not timed.

usage: scipy_peer.py bisect FILE.mtx | single FILE.mtx P | matching FILE.mtx
"""

import json
import sys
import time

import numpy as np
from scipy.io import mmread
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching, maximum_flow


def reduction(matrix):
    """Builds the network once, and returns the test of one p."""
    rows, columns = matrix.shape
    sink = rows + columns + 1
    heads = np.concatenate([np.arange(1, rows + 1), matrix.indices + rows + 1, np.full(columns, sink)])
    inner_end = rows + matrix.nnz
    starts = np.concatenate([[0], rows + matrix.indptr, inner_end + np.arange(1, columns + 1), [heads.size]])
    arrays = np.ones(heads.size, np.int32), heads.astype(np.int32), starts.astype(np.int32)
    network = csr_matrix(arrays, shape=(sink + 1, sink + 1))

    def feasible(p):
        network.data[:rows] = network.data[inner_end:] = p
        return maximum_flow(network, 0, sink, method="dinic").flow_value == p * rows

    return feasible


def line_bound(matrix):
    rows, columns = matrix.shape
    bound = np.diff(matrix.indptr).min()
    return int(min(bound, np.bincount(matrix.indices, minlength=columns).min()) if rows == columns else bound)


def bisect(feasible, high):
    low = 0
    while low < high:
        p = (low + high + 1) // 2
        low, high = (p, high) if feasible(p) else (low, p - 1)
    return low


def main(mode, path, known=None):
    matrix = csr_matrix(mmread(path))
    bound = line_bound(matrix)
    start = time.perf_counter()
    if mode == "matching":
        answer = int((maximum_bipartite_matching(matrix, perm_type="column") >= 0).sum())
    elif mode == "bisect":
        answer = bisect(reduction(matrix), bound)
    else:
        answer = int(known) if reduction(matrix)(int(known)) else -1
    print(json.dumps({"answer": answer, "ms": (time.perf_counter() - start) * 1000}))


main(*sys.argv[1:])
