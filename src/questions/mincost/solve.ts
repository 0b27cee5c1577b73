import { positionsOf } from "../../base/arrays.js";
import { decimalText } from "../../base/decimal.js";
import { PermflowError } from "../../base/errors.js";
import type { CostSolveOptions, ExactCostFlow } from "../../engines/mincost/solve.js";
import { solveMinimumCost } from "../../engines/mincost/solve.js";
import type { Trapped } from "../../engines/mincost/standard-form.js";
import { DEFAULT_COST_ENGINE } from "../../engines/mincost/table.js";
import { survey } from "../../engines/network/survey.js";
import type { Wholes } from "../../engines/units.js";
import { numberOf, SHORT_DECIMAL } from "../../engines/units.js";
import type { CostProblem } from "../../model/cost-network.js";
import { refuseFaults, surplusOf } from "../../model/cost-network.js";
import type { CostFlow, MinimumCostResult, NoFlow } from "./check.js";

/** The nearest doubles, and the exact text too if one of them may be rounded. */
function reported(
  units: Wholes,
  places: number,
  nearest: (units: bigint, places: number) => number,
): { numbers: number[]; texts?: string[] } {
  const scale = Number(`1e${places}`);
  if (units instanceof Float64Array && (places === 0 || survey(units).largest < SHORT_DECIMAL)) {
    const numbers = new Array<number>(units.length);
    for (let index = 0; index < units.length; index++) numbers[index] = units[index] / scale + 0;
    return { numbers };
  }
  const long = Array.from<number | bigint, bigint>(units, BigInt);
  const numbers = long.map((value) => nearest(value, places));
  if (long.every((value) => -SHORT_DECIMAL < value && value < SHORT_DECIMAL)) return { numbers };
  return { numbers, texts: long.map((value) => decimalText(value, places)) };
}

/** A potential is only part of the proof, so one that no double can hold is no reason to refuse the answer. */
function nearestPotential(units: bigint, places: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number(`${units}e-${places}`), Number.MAX_VALUE));
}

/** An outcome in the numbers and names that users see. */
export function describeOutcome(problem: CostProblem, outcome: ExactCostFlow | Trapped): CostFlow | NoFlow {
  const namesIn = (flags: Uint8Array): string[] => positionsOf(flags).map((node) => problem.nodeName(node));
  if ("trapped" in outcome) {
    const { digits, exponent } = surplusOf(problem);
    const surplus = digits !== 0n && { surplus: decimalText(digits, -exponent) };
    return { feasible: false, violatedSet: namesIn(outcome.trapped), ...surplus };
  }
  const { cost, most } = outcome;
  const flows = reported(outcome.flows, outcome.amountPlaces, (units, places) => numberOf(units, places, "a flow"));
  const potentials = reported(outcome.potentials, outcome.costPlaces, nearestPotential);
  const exact = {
    ...(flows.texts && { flows: flows.texts }),
    ...(potentials.texts && { potentials: potentials.texts }),
  };
  return {
    feasible: true,
    cost,
    ...(most && { value: most.value, sourceSide: namesIn(most.sourceSide) }),
    flows: flows.numbers,
    potentials: potentials.numbers,
    ...((flows.texts ?? potentials.texts) && { exact }),
  };
}

/** For a caller who states the supplies, and so would rather hear of a slip than get a proof of it. */
export function refuseSurplus(problem: CostProblem): void {
  refuseFaults(problem);
  const { digits, exponent } = surplusOf(problem);
  if (digits === 0n) return;
  const advice = problem.ends ? "" : "; the option partial meets as much of them as it can";
  throw new PermflowError("INVALID_INPUT", `the supplies add up to ${decimalText(digits, -exponent)}, not 0${advice}`);
}

/** `solveMs` runs from the list of arcs to the flow on each arc, the potentials and the total. */
export function solveCostNetwork(problem: CostProblem, options: CostSolveOptions = {}): MinimumCostResult {
  const { ends, nodeName } = problem;
  const started = performance.now();
  const outcome = solveMinimumCost(problem, options);
  const solveMs = performance.now() - started;
  return {
    format: "permflow/mincost@1",
    nodes: problem.nodeCount,
    arcs: problem.tails.length,
    ...(ends && { sources: ends.sources.map(nodeName), sinks: ends.sinks.map(nodeName) }),
    ...describeOutcome(problem, outcome),
    engine: options.engine ?? DEFAULT_COST_ENGINE,
    timings: { solveMs },
  };
}
