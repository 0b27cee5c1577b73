// Boykov and Kolmogorov's own library. usage: bk maxflow FILE.max
#define MAXFLOW_INCLUDE_TEMPLATE_IMPLEMENTATION
#include <maxflow.h>

#include "driver.hpp"

struct Edge {
  int low, high;
  Capacity forward, backward;
};

// Opposite and parallel arcs become one edge, as the library wants them. This is not timed.
std::vector<Edge> pair_arcs(const Network& network) {
  std::vector<Edge> halves, edges;
  for (const Arc& arc : network.arcs) {
    if (network.is_outer(arc) || arc.head == network.source || arc.tail == network.sink) continue;
    if (arc.tail < arc.head) halves.push_back({arc.tail, arc.head, arc.capacity, 0});
    if (arc.tail > arc.head) halves.push_back({arc.head, arc.tail, 0, arc.capacity});
  }
  auto ends = [](const Edge& edge) { return std::pair(edge.low, edge.high); };
  std::sort(halves.begin(), halves.end(), [&](const Edge& a, const Edge& b) { return ends(a) < ends(b); });
  for (const Edge& half : halves) {
    if (edges.empty() || ends(edges.back()) != ends(half)) edges.push_back({half.low, half.high, 0, 0});
    edges.back().forward += half.forward;
    edges.back().backward += half.backward;
  }
  return edges;
}

int main(int argc, char** argv) {
  if (argc < 3) return 2;
  Network network = read_dimacs(argv[2]);
  std::vector<Edge> edges = pair_arcs(network);
  std::vector<Arc> outer;
  std::copy_if(network.arcs.begin(), network.arcs.end(), std::back_inserter(outer),
               [&](const Arc& arc) { return network.is_outer(arc); });
  return report([&] {
    auto* graph = new maxflow::Graph_III(network.nodes, int(edges.size()));
    graph->add_node(network.nodes);
    for (const Edge& edge : edges) graph->add_edge(edge.low, edge.high, edge.forward, edge.backward);
    for (const Arc& arc : outer) {
      bool leaves = arc.tail == network.source, enters = arc.head == network.sink;
      graph->add_tweights(leaves ? arc.head : arc.tail, leaves ? arc.capacity : 0, enters ? arc.capacity : 0);
    }
    return graph->maxflow();
  });
}
