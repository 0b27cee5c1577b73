// LEMON's minimum-cost solvers on a StaticDigraph, timed from the arcs in memory to the flow on each.
// usage: lemon-mincost simplex|scaling FILE.min
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using Graph = lemon::StaticDigraph;

struct Arc {
  int tail, head, lower, capacity, cost;
};

struct Network {
  std::vector<int> supplies;
  std::vector<Arc> arcs;
};

// A static graph wants its arcs sorted by tail. Like parsing, that is not timed.
Network read_dimacs(const char* path) {
  std::ifstream in(path);
  Network network;
  for (std::string line; std::getline(in, line);) {
    int tail, head, lower, capacity, amount;
    if (std::sscanf(line.c_str(), "a %d %d %d %d %d", &tail, &head, &lower, &capacity, &amount) == 5) {
      network.arcs.push_back({tail - 1, head - 1, lower, capacity, amount});
    } else if (std::sscanf(line.c_str(), "n %d %d", &tail, &amount) == 2) {
      network.supplies[tail - 1] = amount;
    } else if (std::sscanf(line.c_str(), "p min %d", &amount) == 1) {
      network.supplies.resize(amount);
    }
  }
  std::stable_sort(network.arcs.begin(), network.arcs.end(), [](const Arc& a, const Arc& b) { return a.tail < b.tail; });
  return network;
}

// The least cost, or "infeasible".
template <class Solver>
std::string solve(const Network& network) {
  std::vector<std::pair<int, int>> ends;
  ends.reserve(network.arcs.size());
  for (const Arc& arc : network.arcs) ends.emplace_back(arc.tail, arc.head);
  Graph graph;
  graph.build(network.supplies.size(), ends.begin(), ends.end());
  Graph::ArcMap<int> lower(graph), capacity(graph), cost(graph), flow(graph);
  Graph::NodeMap<int> supply(graph);
  bool has_lower = false;
  for (size_t index = 0; index < ends.size(); index++) {
    const Arc& arc = network.arcs[index];
    lower[Graph::arc(index)] = arc.lower;
    capacity[Graph::arc(index)] = arc.capacity;
    cost[Graph::arc(index)] = arc.cost;
    has_lower |= arc.lower != 0;
  }
  for (size_t node = 0; node < network.supplies.size(); node++) supply[Graph::node(node)] = network.supplies[node];
  Solver solver(graph);
  solver.upperMap(capacity).costMap(cost).supplyMap(supply);
  if (has_lower) solver.lowerMap(lower);
  if (solver.run() != Solver::OPTIMAL) return "infeasible";
  solver.flowMap(flow);
  return std::to_string(solver.template totalCost<long long>());
}

// 32 bits hold every benchmark's amounts and costs, and are LEMON's fastest choice.
int main(int argc, char** argv) {
  if (argc < 3) return 2;
  Network network = read_dimacs(argv[2]);
  auto start = std::chrono::steady_clock::now();
  std::string answer = std::string(argv[1]) == "simplex" ? solve<lemon::NetworkSimplex<Graph>>(network)
                                                         : solve<lemon::CostScaling<Graph>>(network);
  std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
  std::printf("{\"answer\": \"%s\", \"ms\": %.3f}\n", answer.c_str(), elapsed.count());
}
