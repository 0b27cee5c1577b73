// LEMON's global cuts and cut tree, timed from the edges in memory. Parsing is not timed.
// usage: lemon-cuts nagamochi-ibaraki|hao-orlin|gomory-hu FILE
// The answer is the cut's value, or the sum of the tree's. A `p cut` file is undirected, and any other directed.
#include <lemon/gomory_hu.h>
#include <lemon/hao_orlin.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

struct Edge {
  int tail, head, weight;
};

struct Input {
  int nodes = 0;
  bool directed = false;
  std::vector<Edge> edges;
};

Input read_input(const char* path) {
  std::ifstream in(path);
  Input input;
  for (std::string line; std::getline(in, line);) {
    Edge edge;
    char kind[8];
    if (std::sscanf(line.c_str(), "a %d %d %d", &edge.tail, &edge.head, &edge.weight) == 3) {
      input.edges.push_back({edge.tail - 1, edge.head - 1, edge.weight});
    } else if (std::sscanf(line.c_str(), "p %7s %d", kind, &input.nodes) == 2) {
      input.directed = std::string(kind) != "cut";
    }
  }
  return input;
}

template <class Graph, class Weights>
long hao_orlin(const Graph& graph, const Weights& weights, bool directed) {
  lemon::HaoOrlin<Graph, Weights> solver(graph, weights);
  solver.init();
  solver.calculateOut();
  if (directed) solver.calculateIn();
  return solver.minCutValue();
}

long solve_directed(const Input& input) {
  using Graph = lemon::SmartDigraph;
  Graph graph;
  graph.reserveNode(input.nodes);
  graph.reserveArc(input.edges.size());
  for (int node = 0; node < input.nodes; node++) graph.addNode();
  for (const Edge& edge : input.edges) graph.addArc(graph.nodeFromId(edge.tail), graph.nodeFromId(edge.head));
  Graph::ArcMap<int> weights(graph);
  for (size_t id = 0; id < input.edges.size(); id++) weights[graph.arcFromId(id)] = input.edges[id].weight;
  return hao_orlin(graph, weights, true);
}

long solve_undirected(const Input& input, const std::string& method) {
  using Graph = lemon::SmartGraph;
  Graph graph;
  graph.reserveNode(input.nodes);
  graph.reserveEdge(input.edges.size());
  for (int node = 0; node < input.nodes; node++) graph.addNode();
  for (const Edge& edge : input.edges) graph.addEdge(graph.nodeFromId(edge.tail), graph.nodeFromId(edge.head));
  Graph::EdgeMap<int> weights(graph);
  for (size_t id = 0; id < input.edges.size(); id++) weights[graph.edgeFromId(id)] = input.edges[id].weight;
  if (method == "hao-orlin") return hao_orlin(graph, weights, false);
  if (method == "nagamochi-ibaraki") {
    lemon::NagamochiIbaraki<Graph> solver(graph, weights);
    solver.run();
    return solver.minCutValue();
  }
  lemon::GomoryHu<Graph> tree(graph, weights);
  tree.run();
  long sum = 0;
  for (Graph::NodeIt node(graph); node != lemon::INVALID; ++node) {
    if (tree.predNode(node) != lemon::INVALID) sum += tree.predValue(node);
  }
  return sum;
}

int main(int argc, char** argv) {
  if (argc < 3) return 2;
  Input input = read_input(argv[2]);
  auto start = std::chrono::steady_clock::now();
  long answer = input.directed ? solve_directed(input) : solve_undirected(input, argv[1]);
  std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
  std::printf("{\"answer\": %ld, \"ms\": %.3f}\n", answer, elapsed.count());
}
