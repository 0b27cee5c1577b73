// LEMON's Preflow on a StaticDigraph.
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include "driver.hpp"

class Lemon {
  using Graph = lemon::StaticDigraph;
  using Capacities = Graph::ArcMap<Capacity>;
  Graph graph;
  Capacities capacity{graph};
  std::vector<int> outer;
  lemon::Preflow<Graph, Capacities> preflow;

 public:
  explicit Lemon(const Network& network)
      : preflow(graph, capacity, Graph::node(network.source), Graph::node(network.sink)) {
    std::vector<std::pair<int, int>> ends;
    ends.reserve(network.arcs.size());
    for (const Arc& arc : network.arcs) ends.emplace_back(arc.tail, arc.head);
    graph.build(network.nodes, ends.begin(), ends.end());
    for (size_t index = 0; index < ends.size(); index++) {
      capacity[Graph::arc(index)] = network.arcs[index].capacity;
      if (network.is_outer(network.arcs[index])) outer.push_back(index);
    }
  }
  void set_outer(Capacity p) {
    for (int index : outer) capacity[Graph::arc(index)] = p;
  }
  Capacity value() {
    preflow.runMinCut();
    return preflow.flowValue();
  }
  Capacity full() {
    preflow.run();
    return preflow.flowValue();
  }
};

int main(int argc, char** argv) { return run_peer<Lemon>(argc, argv); }
