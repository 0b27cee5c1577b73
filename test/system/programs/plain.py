"""Right programs as a student would write them: `plain.py METHOD FILE`. Each prints in a way of its own."""

import json
import sys
from collections import deque

sys.setrecursionlimit(100_000)
method, path = sys.argv[1:]
lines = [line.split() for line in open(path) if line[0] != "%"]


class Network:
    def __init__(self, n):
        self.out, self.head, self.room = [[] for _ in range(n)], [], []

    def add(self, tail, head, capacity):
        for start, end, room in (tail, head, capacity), (head, tail, 0):
            self.out[start].append(len(self.head))
            self.head.append(end)
            self.room.append(room)

    def send(self, path, most=float("inf")):
        amount = min([most] + [self.room[slot] for slot in path])
        for slot in path:
            self.room[slot] -= amount
            self.room[slot ^ 1] += amount
        return amount

    def search(self, source, sink=None):
        via, queue = {source: None}, deque([source])
        while queue and sink not in via:
            for slot in self.out[queue.popleft()]:
                if self.room[slot] > 0 and self.head[slot] not in via:
                    via[self.head[slot]] = slot
                    queue.append(self.head[slot])
        return via

    def path(self, via, node):
        slots = []
        while via[node] is not None:
            slots.append(via[node])
            node = self.head[via[node] ^ 1]
        return slots

    def edmonds_karp(self, source, sink):
        value = 0
        while sink in (via := self.search(source, sink)):
            value += self.send(self.path(via, sink))
        return value

    def dinic(self, source, sink):
        def push(node, most):
            if node == sink:
                return most
            while place[node] < len(self.out[node]):
                slot = self.out[node][place[node]]
                if self.room[slot] > 0 and level.get(self.head[slot]) == level[node] + 1:
                    if sent := push(self.head[slot], min(most, self.room[slot])):
                        return self.send([slot], sent)
                place[node] += 1
            return 0

        value = 0
        while sink in (via := self.search(source)):
            level, place = {}, [0] * len(self.out)
            for node, slot in via.items():
                level[node] = 0 if slot is None else level[self.head[slot ^ 1]] + 1
            while sent := push(source, float("inf")):
                value += sent
        return value


def numbers(kind):
    return [[json.loads(word) for word in line[1:]] for line in lines if line[0] == kind]


def maxflow():
    ends = {line[2]: int(line[1]) for line in lines if line[0] == "n"}
    network = Network(int(lines[0][2]) + 1)
    for arc in numbers("a"):
        network.add(*arc)
    print("c", *lines[0])
    print("s", f"{getattr(network, method)(ends['s'], ends['t']):.17e}")
    for place, (tail, head, _) in enumerate(numbers("a")):
        if network.room[2 * place + 1]:
            print("f", tail, head, network.room[2 * place + 1])
    print("c done in 3 ms")


def pi():
    (rows, columns, _), *ones = [list(map(int, line)) for line in lines]

    def holds(p):
        network = Network(rows + columns + 2)
        for row in range(1, rows + 1):
            network.add(0, row, p)
        for row, column in ones:
            network.add(row, rows + column, 1)
        for column in range(1, columns + 1):
            network.add(rows + column, rows + columns + 1, p)
        return getattr(network, method)(0, rows + columns + 1) == p * rows

    low, high = 0, columns
    while low < high:
        middle = (low + high + 1) // 2
        print("trying", middle)
        low, high = (middle, high) if holds(middle) else (low, middle - 1)
    print(f"There are {low} permutations.")


def kuhn():
    (rows, _, _), *ones = [list(map(int, line)) for line in lines]
    columns_of, owner = [[] for _ in range(rows)], {}
    for row, column in ones:
        columns_of[row - 1].append(column - 1)

    def augment(row, seen):
        for column in columns_of[row]:
            if column not in seen:
                seen.add(column)
                if column not in owner or augment(owner[column], seen):
                    owner[column] = row
                    return True
        return False

    size = sum(augment(row, set()) for row in range(rows))
    print(json.dumps({"answer": size, "cells": [[row, column] for column, row in owner.items()]}, indent=2))


def bellman_ford():
    n = int(lines[0][2]) + 2
    network, cost, excess, total = Network(n), [], [0] * n, 0
    for node, supply in numbers("n"):
        excess[node] = supply
    for tail, head, lower, capacity, price in numbers("a"):
        flow = capacity if price < 0 else lower
        network.add(tail, head, capacity - lower)
        network.send([len(cost)], flow - lower)
        cost += [price, -price]
        excess[tail] -= flow
        excess[head] += flow
        total += flow * price
    for node, amount in enumerate(excess):
        if amount:
            network.add(*((0, node) if amount > 0 else (node, n - 1)), abs(amount))
            cost += [0, 0]
    epsilon = 1e-9 if any(isinstance(price, float) for price in cost) else 0
    while any(network.room[slot] for slot in network.out[0]):
        distance, via, changed = [0] + [float("inf")] * (n - 1), {0: None}, True
        while changed:
            changed = False
            for slot, head in enumerate(network.head):
                if network.room[slot] > 0 and distance[network.head[slot ^ 1]] + cost[slot] < distance[head] - epsilon:
                    distance[head], via[head], changed = distance[network.head[slot ^ 1]] + cost[slot], slot, True
        if n - 1 not in via:
            return print("INFEASIBLE")
        total += network.send(network.path(via, n - 1)) * distance[n - 1]
    print(f"cost = {total:,}")


def stoer_wagner():
    n = int(lines[0][2])
    weight = [[0] * n for _ in range(n)]
    for node, other, amount in numbers("a"):
        weight[node - 1][other - 1] += amount
        weight[other - 1][node - 1] += amount
    groups, best = {node: [node + 1] for node in range(n)}, (float("inf"), [])
    while len(groups) > 1:
        tie, last = dict.fromkeys(groups, 0), None
        while tie:
            kept, last = last, max(tie, key=tie.get)
            cut = tie.pop(last)
            for node in tie:
                tie[node] += weight[last][node]
        best = min(best, (cut, groups[last]))
        groups[kept] = groups[kept] + groups.pop(last)
        for node in groups:
            weight[node][kept] = weight[kept][node] = weight[kept][node] + weight[last][node]
    print(json.dumps({"answer": best[0], "side": best[1]}))
    print("phases:", n - 1)


if method in ("edmonds_karp", "dinic"):
    (maxflow if lines[0][0] == "p" else pi)()
else:
    globals()[method]()
