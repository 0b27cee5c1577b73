import { decimalText } from "../../base/decimal.js";
import { PermflowError } from "../../base/errors.js";
import { emptyAmounts, storeAmountText } from "../../model/amounts.js";
import { type CostProblem, refuseFaults, surplusOf } from "../../model/cost-network.js";
import { resolveEngine } from "../maxflow/table.js";
import { solveSinglePair } from "../maxflow/warm-solver.js";
import type { Wholes } from "../units.js";
import { numberOf, SHORT_DECIMAL } from "../units.js";
import { type DirectedProblem, directedForm } from "./directed.js";
import { endlessCycle, unbounded } from "./obstacles.js";
import type { StandardFlow, Trapped } from "./standard-form.js";
import { type CostEngine, type CostEngineName, resolveCostEngine } from "./table.js";
import { type InUnits, inDoubles } from "./units.js";

/** A cheapest flow in whole units: of 10^−amountPlaces for flows, and of 10^−costPlaces for potentials. */
export interface ExactCostFlow extends StandardFlow<Wholes> {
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
export function solveMinimumCost(problem: CostProblem, options: CostSolveOptions = {}): ExactCostFlow | Trapped {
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
): (StandardFlow<Wholes> & { units: InUnits<Wholes> }) | Trapped {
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
): ExactCostFlow["most"] | Trapped {
  const back = form.tails.length - 1;
  const [feed, drain] = [form.heads[back], form.tails[back]];
  const costs = emptyAmounts(back + 1);
  costs.values[back] = -1;
  const earning = { ...form, costs };
  const found = (engine === resolveCostEngine() && byMaximumFlow(earning)) || byCheapestFlow(problem, earning, engine);
  if ("trapped" in found) return found;
  const value = numberOf(found.units, found.places, "the flow's value");
  const text = decimalText(found.units, found.places);
  const fault = storeAmountText(form.supplies, feed, text) ?? storeAmountText(form.supplies, drain, `-${text}`, true);
  if (fault) throw new PermflowError("INEXACT_RESULT", `the flow's value ${fault}`);
  form.capacities.values[back] = 0;
  return { value, sourceSide: found.sourceSide.subarray(0, feed) };
}

/** The value of a maximum flow in units of 10^−places, with a minimum cut. */
interface LargestValue {
  readonly units: bigint;
  readonly places: number;
  readonly sourceSide: Uint8Array;
}

function byCheapestFlow(problem: CostProblem, form: DirectedProblem, engine: CostEngine): LargestValue | Trapped {
  const found = solveDirected(problem, form, engine);
  if ("trapped" in found) return found;
  const { units, flows, potentials } = found;
  const back = flows.length - 1;
  const atFeed = potentials[form.heads[back]];
  const sourceSide = new Uint8Array(form.nodeCount).map((_, node) => Number(potentials[node] <= atFeed));
  return { units: BigInt(flows[back]), places: units.amountPlaces, sourceSide };
}

/** The quicker way for a bounded flow on doubles, without supplies or lower bounds. It gives nothing for any other. */
function byMaximumFlow(form: DirectedProblem): LargestValue | undefined {
  const units = inDoubles(form);
  if (!units || units.lowerBounds || units.surveys.supplies.sum > 0) return undefined;
  const { nodeCount, tails, heads, capacities, ample, amountPlaces } = units;
  const network = { nodeCount, tails, heads, source: heads[heads.length - 1], sink: tails[tails.length - 1] };
  const flow = solveSinglePair(network, { values: capacities, exact: new Map() }, resolveEngine(), { valueOnly: true });
  if (flow.value >= ample) return undefined;
  return { units: BigInt(flow.value), places: amountPlaces, sourceSide: flow.sourceSide("source") };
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
