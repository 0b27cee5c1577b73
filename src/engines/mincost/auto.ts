// The engine `auto`. Cost scaling needs few relabels where every node is a few steps from every other, while the simplex
// then has to jump about in memory. On maps and grids, whose depth is a power of their size, it is the other way round.
import { costScaling } from "./cost-scaling.js";
import { inLocalOrder, isScattered } from "./renumbering.js";
import { searchOutwards } from "./search.js";
import { networkSimplex } from "./simplex.js";
import type { FastEngine, FastProblem } from "./standard-form.js";

/** On fewer nodes the simplex is the faster, and so it is on networks that are nearly trees, or dense. */
const FEWEST_NODES = 4000;
const FEWEST_ARCS_A_NODE = 3;
const MOST_ARCS_A_NODE = 100;
/** A network counts as one of unit capacities with up to this many wider arcs a node, such as a return arc. */
const WIDE_SHARE = 0.01;

export const byShape: FastEngine = (problem) => {
  const { nodeCount, tails } = problem;
  const degree = tails.length / nodeCount;
  if (nodeCount < FEWEST_NODES || degree > MOST_ARCS_A_NODE) return networkSimplex(problem);
  if (degree >= FEWEST_ARCS_A_NODE && isShallow(problem)) return costScaling(problem);
  return isScattered(problem) ? inLocalOrder(problem, networkSimplex) : networkSimplex(problem);
};

function isShallow(problem: FastProblem): boolean {
  const { nodeCount, surveys } = problem;
  // Where nearly all arcs carry one unit, as in object tracking, a push always saturates its arc. Cost scaling then does
  // well however deep the network is without its hubs.
  const passesHubs = surveys.capacities.aboveOne <= WIDE_SHARE * nodeCount;
  const deepest = 2 * Math.log2(nodeCount);
  // Finding the last few nodes would take most of the search.
  return searchOutwards(problem, { passesHubs, deepest, enough: 0.9 * nodeCount }).depth <= deepest;
}
