import { positionsOf } from "../../base/arrays.js";
import { decimalText } from "../../base/decimal.js";
import { PermflowError } from "../../base/errors.js";
import { emptyAmounts, numberOf, storeAmountText } from "../network/amounts.js";
import { type DirectedProblem, directedForm } from "./directed.js";
import { type CostEngine, type CostEngineName, DEFAULT_COST_ENGINE, resolveCostEngine } from "./engines.js";
import { endlessCycle, unbounded } from "./obstacles.js";
import { type PlainFlow, survey, type Trapped, type Wholes } from "./plain.js";
import { type CostProblem, refuseFaults, surplusOf } from "./problem.js";
import type { CheapestFlow, MinimumCostResult, NoFlow } from "./result.js";
import { type InUnits, SHORT_DECIMAL } from "./units.js";

/** A cheapest flow in whole units: of 10^−amountPlaces for flows, and of 10^−costPlaces for potentials. */
export interface ExactCheapestFlow extends PlainFlow<Wholes> {
  readonly amountPlaces: number;
  readonly costPlaces: number;
  readonly cost: string;
  /** With ends: what they exchange, and the source side of a cut that lets no more through. */
  readonly most?: { readonly value: number; readonly sourceSide: Uint8Array };
}

export interface CostSolveOptions {
  readonly engine?: CostEngineName;
}

/** Solves a problem exactly. If its supplies do not add up to 0, the trapped set is all its nodes. */
export function cheapestFlow(problem: CostProblem, options: CostSolveOptions = {}): ExactCheapestFlow | Trapped {
  const engine = resolveCostEngine(options.engine);
  refuseFaults(problem);
  const { nodeCount } = problem;
  if (surplusOf(problem).digits !== 0n) return { trapped: new Uint8Array(nodeCount).fill(1) };
  const form = directedForm(problem);
  const most = problem.ends && fixLargestValue(problem, form, engine);
  if (most && "trapped" in most) return most;
  const found = solveDirected(problem, form, engine);
  if ("trapped" in found) return found;
  const { units, flows, potentials } = found;
  const { amountPlaces, costPlaces } = units;
  if (units.lowerBounds) addInto(flows, units.lowerBounds);
  const cost = decimalText(totalCost(flows, units.costs), amountPlaces + costPlaces);
  const net = netFlows(flows, problem.tails.length, form.doubled);
  return { cost, flows: net, potentials: potentials.slice(0, nodeCount), amountPlaces, costPlaces, most };
}

function solveDirected(
  problem: CostProblem,
  form: DirectedProblem,
  engine: CostEngine,
): (PlainFlow<Wholes> & { units: InUnits<Wholes> }) | Trapped {
  const { units, outcome } = engine(form);
  if ("trapped" in outcome) return { trapped: outcome.trapped.subarray(0, problem.nodeCount) };
  const cycle = endlessCycle(form, units, outcome);
  if (cycle) throw unbounded(problem, units, cycle);
  return { ...outcome, units };
}

/**
 * Finds the largest value as the cheapest flow when the arc from the drain to the feed earns 1 and all others are
 * free. That arc is then closed, and the value becomes the supply of the feed.
 */
function fixLargestValue(
  problem: CostProblem,
  form: DirectedProblem,
  engine: CostEngine,
): ExactCheapestFlow["most"] | Trapped {
  const back = form.tails.length - 1;
  const [feed, drain] = [form.heads[back], form.tails[back]];
  const costs = emptyAmounts(back + 1);
  costs.values[back] = -1;
  const found = solveDirected(problem, { ...form, costs }, engine);
  if ("trapped" in found) return found;
  const { units, flows, potentials } = found;
  const value = numberOf(BigInt(flows[back]), units.amountPlaces, "the flow's value");
  const text = decimalText(BigInt(flows[back]), units.amountPlaces);
  const fault = storeAmountText(form.supplies, feed, text) ?? storeAmountText(form.supplies, drain, `-${text}`, true);
  if (fault) throw new PermflowError("INEXACT_RESULT", `the flow's value ${fault}`);
  form.capacities.values[back] = 0;
  return { value, sourceSide: new Uint8Array(feed).map((_, node) => Number(potentials[node] <= potentials[feed])) };
}

// Both lists of a sum are doubles or both are BigInts, which the casts stand for.
function addInto(sums: Wholes, terms: Wholes): void {
  for (let index = 0; index < sums.length; index++) (sums as Float64Array)[index] += terms[index] as number;
}

function netFlows(flows: Wholes, arcCount: number, doubled: readonly number[]): Wholes {
  for (const [place, arc] of doubled.entries()) (flows as Float64Array)[arc] -= flows[arcCount + place] as number;
  return flows.length === arcCount ? flows : flows.slice(0, arcCount);
}

/** Adds in doubles for as long as they are exact. */
function totalCost(flows: Wholes, costs: Wholes): bigint {
  let sum = 0n;
  let small = 0;
  for (let arc = 0; arc < flows.length; arc++) {
    if (!flows[arc]) continue;
    const term = Number(flows[arc]) * Number(costs[arc]);
    if (Math.abs(term) + Math.abs(small) < SHORT_DECIMAL) small += term;
    else sum += BigInt(flows[arc]) * BigInt(costs[arc]);
  }
  return sum + BigInt(small);
}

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
export function describeOutcome(problem: CostProblem, outcome: ExactCheapestFlow | Trapped): CheapestFlow | NoFlow {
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
  throw new PermflowError("INVALID_INPUT", `the supplies add up to ${decimalText(digits, -exponent)}, not 0`);
}

/** `solveMs` runs from the list of arcs to the flow on each arc, the potentials and the total. */
export function solveCostNetwork(problem: CostProblem, options: CostSolveOptions = {}): MinimumCostResult {
  const { ends, nodeName } = problem;
  const started = performance.now();
  const outcome = cheapestFlow(problem, options);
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
