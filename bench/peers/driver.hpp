// What the C++ peers share: reading, the line-count bound, bisection and timing. Building a library's graph is
// timed; parsing, sorting the arcs and freeing the graph are not.
//
// A peer is a class with
//   Peer(const Network&)          builds the library's graph
//   void set_outer(Capacity p)    sets the capacity of every arc at the source or the sink
//   Capacity value()              the flow value, by the cheapest call the library has
//   Capacity full()               the flow value, with the flow on every arc
#pragma once
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

// 32 bits hold every benchmark instance and are the peers' fastest choice.
using Capacity = int;

struct Arc {
  int tail, head;
  Capacity capacity;
};

// Arcs are sorted by tail, as static graphs want them.
struct Network {
  int nodes = 0, source = 0, sink = 0;
  std::vector<Arc> arcs;
  bool is_outer(const Arc& arc) const { return arc.tail == source || arc.head == sink; }
  void sort_arcs() {
    std::stable_sort(arcs.begin(), arcs.end(), [](const Arc& a, const Arc& b) { return a.tail < b.tail; });
  }
};

struct Reduction {
  Network network;
  int rows = 0, bound = 0;
};

// Reads a general pattern Matrix Market file without comments, with no more rows than columns.
inline Reduction read_reduction(const char* path) {
  std::ifstream in(path);
  std::string banner;
  std::getline(in, banner);
  int rows, columns, ones;
  in >> rows >> columns >> ones;
  Network network{rows + columns + 2, 0, rows + columns + 1, {}};
  std::vector<int> row_count(rows), column_count(columns);
  for (int row = 1; row <= rows; row++) network.arcs.push_back({network.source, row, 0});
  for (int row, column; ones-- > 0 && in >> row >> column;) {
    network.arcs.push_back({row, rows + column, 1});
    row_count[row - 1]++;
    column_count[column - 1]++;
  }
  for (int column = 1; column <= columns; column++) network.arcs.push_back({rows + column, network.sink, 0});
  network.sort_arcs();
  int bound = *std::min_element(row_count.begin(), row_count.end());
  if (rows == columns) bound = std::min(bound, *std::min_element(column_count.begin(), column_count.end()));
  return {network, rows, bound};
}

inline Network read_dimacs(const char* path) {
  std::ifstream in(path);
  Network network;
  for (std::string line; std::getline(in, line);) {
    int tail, head, capacity;
    char role;
    if (std::sscanf(line.c_str(), "a %d %d %d", &tail, &head, &capacity) == 3) {
      network.arcs.push_back({tail - 1, head - 1, capacity});
    } else if (std::sscanf(line.c_str(), "n %d %c", &tail, &role) == 2) {
      (role == 's' ? network.source : network.sink) = tail - 1;
    } else {
      std::sscanf(line.c_str(), "p max %d", &network.nodes);
    }
  }
  network.sort_arcs();
  return network;
}

template <class Task>
int report(Task task) {
  auto start = std::chrono::steady_clock::now();
  long answer = task();
  std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
  std::printf("{\"answer\": %ld, \"ms\": %.3f}\n", answer, elapsed.count());
  return 0;
}

// usage: PEER bisect FILE.mtx | PEER single FILE.mtx P | PEER maxflow FILE.max
template <class Peer>
int run_peer(int argc, char** argv) {
  if (argc < 3) return 2;
  std::string mode = argv[1];
  if (mode == "maxflow") {
    Network network = read_dimacs(argv[2]);
    return report([&] { return (new Peer(network))->full(); });
  }
  Reduction reduction = read_reduction(argv[2]);
  return report([&] {
    Peer peer(reduction.network);
    auto feasible = [&](int p) {
      peer.set_outer(p);
      return peer.value() == p * reduction.rows;
    };
    if (mode == "single") return feasible(std::stoi(argv[3])) ? std::stoi(argv[3]) : -1;
    int low = 0, high = reduction.bound;
    while (low < high) {
      int p = (low + high + 1) / 2;
      if (feasible(p)) low = p;
      else high = p - 1;
    }
    return low;
  });
}
