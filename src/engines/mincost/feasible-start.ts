// Where a few terminals lie far apart on a long, thin network, the simplex meets one bottleneck after another, and each
// costs a pivot round a cycle as long as the network. From a flow that meets the supplies, only short cycles are left.
import { grown, joined, positionsOf } from "../../base/arrays.js";
import { withSourceAndSink } from "../maxflow/supplies.js";
import { resolveEngine } from "../maxflow/table.js";
import { solveSinglePair } from "../maxflow/warm-solver.js";
import { survey } from "../network/survey.js";
import { networkSimplex } from "./simplex.js";
import type { FastEngine, FastProblem } from "./standard-form.js";

/** Finds any flow that meets the supplies, and then the cheapest circulation in its residual network. */
export const simplexFromFeasibleFlow: FastEngine = (problem) => {
  const flows = feasibleFlow(problem);
  if (!flows) return networkSimplex(problem);
  const used = positionsOf(flows);
  const circulation = networkSimplex(residualProblem(problem, flows, used));
  for (const [place, arc] of used.entries()) flows[arc] -= circulation.flows[flows.length + place];
  return { ...circulation, flows: flows.map((flow, arc) => flow + circulation.flows[arc]) };
};

function feasibleFlow(problem: FastProblem): Float64Array | undefined {
  const { tails, capacities, supplies, surveys } = problem;
  const terminals = positionsOf(supplies);
  const network = withSourceAndSink(problem, terminals, supplies);
  const values = grown(capacities, network.tails.length);
  for (const [place, node] of terminals.entries()) values[tails.length + place] = Math.abs(supplies[node]);
  const flow = solveSinglePair(network, { values, exact: new Map() }, resolveEngine());
  return 2 * flow.value === surveys.supplies.sum ? flow.flows().subarray(0, tails.length) : undefined;
}

/** The arcs with the room that they have left, and then the opposite of each one that is `used`. */
function residualProblem(problem: FastProblem, flows: Float64Array, used: number[]): FastProblem {
  const { nodeCount, tails, heads } = problem;
  const [capacities, costs] = [problem.capacities, problem.costs].map((list) =>
    grown(list, flows.length + used.length),
  );
  for (const [place, arc] of used.entries()) {
    capacities[arc] -= flows[arc];
    capacities[flows.length + place] = flows[arc];
    costs[flows.length + place] = -costs[arc];
  }
  const supplies = new Float64Array(nodeCount);
  return {
    nodeCount,
    tails: joined(
      tails,
      used.map((arc) => heads[arc]),
    ),
    heads: joined(
      heads,
      used.map((arc) => tails[arc]),
    ),
    capacities,
    costs,
    supplies,
    // A path takes an arc in one direction only, so the given costs still bound it.
    surveys: { ...problem.surveys, supplies: survey(supplies) },
  };
}
