import { joined, positionsOf } from "../../base/arrays.js";
import { decimalText } from "../../base/decimal.js";
import { PermflowError } from "../../base/errors.js";
import { total } from "../../base/exact.js";
import { checkLimit } from "../../base/options.js";
import type { Runner } from "../../engines/maxflow/engine.js";
import { routeSupplies } from "../../engines/maxflow/supplies.js";
import { addInflows } from "../../engines/network/exact.js";
import { inBigUnits, numberOf } from "../../engines/units.js";
import { MAX_EXACT_AMOUNTS } from "../../model/amounts.js";
import type { BoundedProblem } from "../../model/network.js";
import type { FeasibleFlow } from "./check.js";

/** A flow within the bounds, or the set of nodes that proves there is none. */
export function findFeasibleFlow(problem: BoundedProblem, runner: Runner): FeasibleFlow {
  const found = findExactFlow(problem, runner);
  if ("violatedSet" in found) return { feasible: false, ...found, work: runner.work };
  return {
    feasible: true,
    flows: Float64Array.from(found.flows, (flow) => numberOf(flow, found.places, "a flow")),
    value: numberOf(found.value, found.places, "the flow's value"),
    work: runner.work,
  };
}

/** The amounts are whole units of 10^−places. */
type ExactOutcome = { flows: bigint[]; value: bigint; places: number } | { violatedSet: number[] };

/** Starts every arc at its lower bound, and routes the imbalance that this leaves through the room above. */
export function findExactFlow(problem: BoundedProblem, runner: Runner): ExactOutcome {
  const { nodeCount, tails, heads, twoWay, terminals } = problem;
  checkLimit(nodeCount, MAX_EXACT_AMOUNTS, "nodes in a network with lower bounds or supplies");
  checkLimit(tails.length, MAX_EXACT_AMOUNTS, "arcs in a network with lower bounds or supplies");
  const { places, units } = inBigUnits(problem.capacities, problem.lowerBounds, problem.supplies);
  const [capacities, lower, supplies] = units;
  const balances = addInflows(problem, lower, supplies);
  if (total(balances) !== 0n) {
    throw new PermflowError("INVALID_INPUT", `the supplies add up to ${decimalText(total(balances), places)}, not 0`);
  }
  const ample = total(balances.filter((balance) => balance > 0n)) + total(lower) + 1n;
  const forward = capacities.map(
    (limit, arc) => (problem.capacities.values[arc] < Infinity ? limit : ample) - lower[arc],
  );
  const impossible = forward.findIndex((room) => room < 0n);
  if (impossible >= 0) {
    throw new PermflowError(
      "INVALID_CAPACITY",
      `the lower bound of ${problem.arcName(impossible)} is above its capacity`,
    );
  }
  if (terminals) forward.push(ample);
  const arcs = {
    nodeCount,
    tails: joined(tails, terminals ? [terminals.sink] : []),
    heads: joined(heads, terminals ? [terminals.source] : []),
    forward,
    backward: forward.map((room, arc) => (twoWay?.[arc] ? room : 0n)),
  };
  const { flows, trapped } = routeSupplies(arcs, balances, runner);
  if (trapped) return { violatedSet: positionsOf(trapped) };
  return { flows: lower.map((bound, arc) => bound + flows[arc]), value: flows[tails.length] ?? 0n, places };
}
