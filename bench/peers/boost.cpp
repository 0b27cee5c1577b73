// Boost's push-relabel on a compressed sparse row graph, its most compact form.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>

#include "driver.hpp"

class Boost {
  using None = boost::no_property;
  using Graph = boost::compressed_sparse_row_graph<boost::directedS, None, None, None, unsigned, unsigned>;
  using Edge = Graph::edge_descriptor;
  Graph graph;
  std::vector<Capacity> capacity, residual;
  std::vector<Edge> reverse;
  std::vector<unsigned> outer;
  unsigned source, sink;

  template <class Value>
  auto by_edge(std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, graph));
  }
  auto solver() {
    auto index = get(boost::vertex_index, graph);
    using Numbers = decltype(by_edge(capacity));
    using Solver =
        boost::detail::push_relabel<Graph, Numbers, Numbers, decltype(by_edge(reverse)), decltype(index), Capacity>;
    return Solver(graph, by_edge(capacity), by_edge(residual), by_edge(reverse), source, sink, index);
  }

 public:
  explicit Boost(const Network& network) : source(network.source), sink(network.sink) {
    size_t slots = 2 * network.arcs.size();
    std::vector<unsigned> next(network.nodes + 1);
    for (const Arc& arc : network.arcs) next[arc.tail + 1]++, next[arc.head + 1]++;
    for (int node = 0; node < network.nodes; node++) next[node + 1] += next[node];
    std::vector<std::pair<unsigned, unsigned>> ends(slots);
    capacity.resize(slots), residual.resize(slots), reverse.resize(slots);
    for (const Arc& arc : network.arcs) {
      unsigned forward = next[arc.tail]++, backward = next[arc.head]++;
      ends[forward] = {arc.tail, arc.head}, ends[backward] = {arc.head, arc.tail};
      reverse[forward] = Edge(arc.head, backward), reverse[backward] = Edge(arc.tail, forward);
      capacity[forward] = arc.capacity;
      if (network.is_outer(arc)) outer.push_back(forward);
    }
    graph = Graph(boost::edges_are_sorted, ends.begin(), ends.end(), unsigned(network.nodes), unsigned(slots));
  }
  void set_outer(Capacity p) {
    for (unsigned slot : outer) capacity[slot] = p;
  }
  // The first phase alone, which the public function does not offer.
  Capacity value() { return solver().maximum_preflow(); }
  Capacity full() {
    return boost::push_relabel_max_flow(graph, source, sink, by_edge(capacity), by_edge(residual), by_edge(reverse),
                                        get(boost::vertex_index, graph));
  }
};

int main(int argc, char** argv) { return run_peer<Boost>(argc, argv); }
