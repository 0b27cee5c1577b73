import json
import sys

import networkx as nx

graph = nx.MultiDiGraph()
fixed = 0
for kind, *words in map(str.split, sys.stdin):
    if kind == "p":
        graph.add_nodes_from(range(1, int(words[1]) + 1), demand=0)
    elif kind == "n":
        graph.nodes[int(words[0])]["demand"] -= json.loads(words[1])
    elif kind == "a":
        tail, head, lower, capacity, cost = map(json.loads, words)
        graph.add_edge(tail, head, capacity=capacity - lower, weight=cost)
        graph.nodes[tail]["demand"] += lower
        graph.nodes[head]["demand"] -= lower
        fixed += lower * cost
try:
    print(fixed + nx.network_simplex(graph)[0])
except nx.NetworkXUnfeasible:
    print("infeasible")
