#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/stoer_wagner_min_cut.hpp>
#include <iostream>

using Weight = boost::property<boost::edge_weight_t, long long>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Weight>;

int main() {
  std::string word;
  long long nodes, edges, node, other, weight;
  std::cin >> word >> word >> nodes >> edges;
  Graph graph(nodes);
  while (std::cin >> word >> node >> other >> weight)
    if (node != other) boost::add_edge(node - 1, other - 1, weight, graph);
  std::cout << boost::stoer_wagner_min_cut(graph, boost::get(boost::edge_weight, graph)) << "\n";
}
