// The engine `auto`. Cost scaling needs few relabels where every node is a few steps from every other, while the simplex
// then has to jump about in memory. On maps and grids, whose depth is a power of their size, it is the other way round.
import { solveAsTable } from "./complete-table.js";
import { costScaling } from "./cost-scaling.js";
import { simplexFromFeasibleFlow } from "./feasible-start.js";
import { inLocalOrder, isScattered } from "./renumbering.js";
import { inReverse } from "./reversal.js";
import { searchOutwards } from "./search.js";
import { networkSimplex } from "./simplex.js";
import type { FastEngine, FastProblem } from "./standard-form.js";

/** A smaller table is solved before its own engine would be compiled. */
const FEWEST_CELLS = 10_000;
/** On fewer nodes the simplex is the faster, and so it is on networks that are nearly trees, or dense. */
const FEWEST_NODES = 4000;
const FEWEST_ARCS_A_NODE = 3;
const MOST_ARCS_A_NODE = 100;
/** A network counts as one of unit capacities with up to this many wider arcs a node, such as a return arc. */
const WIDE_SHARE = 0.01;
/** A network is thin if a breadth-first search takes this many times √nodes steps. A square grid takes at most 2. */
const THIN = 2.5;
/** With more supplies and demands than this, most flow does not travel the whole length of a thin network. */
const FEW_TERMINALS = 64;

export const byShape: FastEngine = (problem) => {
  const table = problem.tails.length >= FEWEST_CELLS && solveIfTable(problem);
  if (table) return table;
  const isSmallOrDense =
    problem.nodeCount < FEWEST_NODES || problem.tails.length > MOST_ARCS_A_NODE * problem.nodeCount;
  if (isSmallOrDense) return networkSimplex(problem);
  const engine = engineByDepth(problem);
  return engine !== costScaling && isScattered(problem) ? inLocalOrder(problem, engine) : engine(problem);
};

function solveIfTable(problem: FastProblem): ReturnType<FastEngine> | undefined {
  const { tails, heads } = problem;
  if (tails[0] === tails[1]) return solveAsTable(problem);
  return heads[0] === heads[1] ? inReverse(problem, solveAsTable) : undefined;
}

function engineByDepth(problem: FastProblem): FastEngine {
  const { nodeCount, tails, surveys } = problem;
  const terminals = surveys.supplies.positives + surveys.supplies.negatives;
  const hasFewTerminals = terminals > 0 && terminals <= FEW_TERMINALS;
  const [shallow, thin] = [Math.log2(nodeCount), THIN * Math.sqrt(nodeCount)];
  const { depth } = searchOutwards(problem, {
    // Where nearly all arcs carry one unit, as in object tracking, a push always saturates its arc. Cost scaling then
    // does well however deep the network is without its hubs.
    passesHubs: surveys.capacities.aboveOne <= WIDE_SHARE * nodeCount,
    deepest: hasFewTerminals ? thin : shallow,
    // Finding the other half would take most of the search, and tell little more.
    enough: nodeCount / 2,
  });
  if (depth <= shallow && tails.length >= FEWEST_ARCS_A_NODE * nodeCount) return costScaling;
  return depth > thin ? simplexFromFeasibleFlow : networkSimplex;
}
