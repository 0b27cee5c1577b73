// Solves a DIMACS `p max`, `p min` or `p cut` problem from standard input with LEMON, and prints flows where it has them.
// LEMON's simplex takes only whole numbers, so decimal costs and amounts are scaled to those.
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <cstdio>
#include <iostream>
#include <iterator>
#include <sstream>

using namespace lemon;
using Line = std::vector<std::string>;

struct File {
  Line sizes;
  std::vector<Line> nodes, arcs;
};

template <class Graph>
typename Graph::Node nodeAt(const std::string& word) {
  return Graph::nodeFromId(std::stoi(word) - 1);
}

template <class Graph>
void addNodes(Graph& graph, const File& file) {
  for (int node = std::stoi(file.sizes[2]); node > 0; node--) graph.addNode();
}

int placesIn(const std::vector<Line>& lines, int column) {
  size_t places = 0;
  for (auto& line : lines)
    if (size_t point = line[column].find('.'); point != std::string::npos) places = std::max(places, line[column].size() - point - 1);
  return places;
}

long long scaled(std::string word, int places) {
  if (size_t point = word.find('.'); point != std::string::npos) places -= word.erase(point, 1).size() - point;
  return std::stoll(word + std::string(places, '0'));
}

void maximumFlow(const File& file) {
  SmartDigraph graph;
  SmartDigraph::ArcMap<long long> capacity(graph);
  addNodes(graph, file);
  for (auto& arc : file.arcs) capacity.set(graph.addArc(nodeAt<SmartDigraph>(arc[1]), nodeAt<SmartDigraph>(arc[2])), std::stoll(arc[3]));
  Preflow<SmartDigraph, SmartDigraph::ArcMap<long long>> solver(graph, capacity, nodeAt<SmartDigraph>(file.nodes[0][1]), nodeAt<SmartDigraph>(file.nodes[1][1]));
  solver.run();
  printf("s %lld\n", solver.flowValue());
  for (SmartDigraph::ArcIt arc(graph); arc != INVALID; ++arc)
    printf("f %d %d %lld\n", graph.id(graph.source(arc)) + 1, graph.id(graph.target(arc)) + 1, solver.flow(arc));
}

void cheapestFlow(const File& file) {
  int places = std::max({placesIn(file.nodes, 2), placesIn(file.arcs, 3), placesIn(file.arcs, 4)}), costPlaces = placesIn(file.arcs, 5);
  SmartDigraph graph;
  addNodes(graph, file);
  SmartDigraph::ArcMap<long long> lower(graph), upper(graph), cost(graph);
  SmartDigraph::NodeMap<long long> supply(graph, 0);
  for (auto& node : file.nodes) supply[nodeAt<SmartDigraph>(node[1])] = scaled(node[2], places);
  for (auto& line : file.arcs) {
    auto arc = graph.addArc(nodeAt<SmartDigraph>(line[1]), nodeAt<SmartDigraph>(line[2]));
    lower[arc] = scaled(line[3], places), upper[arc] = scaled(line[4], places), cost[arc] = scaled(line[5], costPlaces);
  }
  NetworkSimplex<SmartDigraph, long long> solver(graph);
  if (solver.lowerMap(lower).upperMap(upper).costMap(cost).supplyMap(supply).run() != solver.OPTIMAL) return void(puts("s infeasible"));
  printf("s %llde-%d\n", solver.totalCost(), places + costPlaces);
  for (SmartDigraph::ArcIt arc(graph); arc != INVALID; ++arc)
    printf("f %d %d %llde-%d\n", graph.id(graph.source(arc)) + 1, graph.id(graph.target(arc)) + 1, solver.flow(arc), places);
}

void minimumCut(const File& file) {
  int places = placesIn(file.arcs, 3);
  SmartGraph graph;
  SmartGraph::EdgeMap<long long> weight(graph);
  addNodes(graph, file);
  for (auto& edge : file.arcs) weight.set(graph.addEdge(nodeAt<SmartGraph>(edge[1]), nodeAt<SmartGraph>(edge[2])), scaled(edge[3], places));
  NagamochiIbaraki<SmartGraph, SmartGraph::EdgeMap<long long>> solver(graph, weight);
  solver.run();
  printf("%llde-%d\n", solver.minCutValue(), places);
}

int main() {
  File file;
  for (std::string text; std::getline(std::cin, text);) {
    std::istringstream words(text);
    Line line{std::istream_iterator<std::string>(words), {}};
    if (line[0] == "p") file.sizes = line;
    else (line[0] == "n" ? file.nodes : file.arcs).push_back(line);
  }
  (file.sizes[1] == "max" ? maximumFlow : file.sizes[1] == "min" ? cheapestFlow : minimumCut)(file);
}
