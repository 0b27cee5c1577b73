// Exact answers for numbers of any length from an engine that only has doubles. Each round gives the engine the
// leading bits of what is still wrong, so that ordinary floats need a few rounds.

import { smaller, total } from "../../base/exact.js";
import type { Arcs } from "../../model/network.js";
import { noWork } from "../../model/work.js";
import { routeSupplies } from "../maxflow/supplies.js";
import { resolveEngine } from "../maxflow/table.js";
import { addInflows } from "../network/exact.js";
import { survey } from "../network/survey.js";
import {
  DOUBLE_RANGE,
  type FastEngine,
  type StandardFlow,
  type StandardProblem,
  type Trapped,
} from "./standard-form.js";

type Problem = StandardProblem<bigint[]>;

const RANGE = BigInt(DOUBLE_RANGE);

function largestSize(values: readonly bigint[]): bigint {
  return -values.reduce((least, value) => smaller(least, smaller(value, -value)), 0n);
}

/**
 * The rounds on costs. If no arc with room has a reduced cost below −error, no cycle of negative cost has an arc
 * above nodes × error. So the costs can be cut off there, and the engine's range goes to the small ones.
 */
export function solveInRounds(problem: Problem, engine: FastEngine): StandardFlow<bigint[]> | Trapped {
  const { tails, heads, capacities, costs } = problem;
  const nodes = BigInt(problem.nodeCount + 1);
  const flows = costs.map(() => 0n);
  const potentials = problem.supplies.map(() => 0n);
  let reduced = costs;
  for (let cutOff = largestSize(costs), error = 1n; error > 0n; cutOff = nodes * error) {
    const unit = (cutOff * nodes) / RANGE + 1n;
    const rounded = new Float64Array(costs.length).map((_, arc) =>
      Number((reduced[arc] < -cutOff ? -cutOff : smaller(reduced[arc], cutOff)) / unit),
    );
    const prices = settleAmounts(problem, rounded, flows, engine);
    if (!prices) return trappedSet(problem);
    for (const [node, price] of prices.entries()) potentials[node] += BigInt(price) * unit;
    reduced = costs.map((cost, arc) => cost + potentials[tails[arc]] - potentials[heads[arc]]);
    error = largestSize(reduced.filter((cost, arc) => (cost < 0n ? flows[arc] < capacities[arc] : flows[arc] > 0n)));
  }
  return { flows, potentials };
}

/**
 * The rounds on amounts. Changes `flows` into a cheapest flow for these costs and returns its potentials, or nothing
 * if the supplies cannot be met. Some cheapest flow differs on no arc by more than the unmet supplies and the room
 * on arcs of negative reduced cost. A round leaves less than a unit of that at each node and arc.
 */
function settleAmounts(
  problem: Problem,
  costs: Float64Array,
  flows: bigint[],
  engine: FastEngine,
): Float64Array | undefined {
  const { nodeCount, tails, heads, capacities } = problem;
  let prices: Float64Array = new Float64Array(nodeCount);
  for (let before: bigint | undefined; ; ) {
    const excesses = addInflows(problem, flows, [...problem.supplies]);
    let distance = total(excesses.filter((excess) => excess > 0n));
    for (const [arc, flow] of flows.entries()) {
      const cost = prices[tails[arc]] - prices[heads[arc]] + costs[arc];
      if (cost !== 0) distance += cost < 0 ? capacities[arc] - flow : flow;
    }
    if (distance === 0n) return prices;
    if (before !== undefined && (2n * distance > before || 2n * before < RANGE)) return undefined;
    const unit = (2n * distance) / RANGE + 1n;
    // A node's share is off by less than a unit, and so the limit is more than any arc needs.
    const limit = distance / unit + BigInt(nodeCount) + 1n;
    const { arcs, ...residual } = residualProblem(problem, costs, flows, (room) => smaller(room / unit, limit));
    const supplies = sharesOf(excesses, unit);
    const surveys = {
      capacities: survey(residual.capacities),
      costs: survey(residual.costs),
      supplies: survey(supplies),
    };
    const round = engine({ ...residual, supplies, surveys });
    for (const [place, arc] of arcs.entries()) {
      if (round.flows[place] === 0) continue;
      if (arc >= 0) flows[arc] += BigInt(round.flows[place]) * unit;
      else flows[~arc] -= BigInt(round.flows[place]) * unit;
    }
    prices = round.potentials;
    before = distance;
  }
}

/** The room along and against each arc as arcs of their own. `arcs` holds their numbers, as ~arc if against. */
function residualProblem(
  { nodeCount, tails, heads, capacities }: Problem,
  costs: Float64Array,
  flows: readonly bigint[],
  inUnits: (room: bigint) => bigint,
): Arcs & { arcs: Int32Array; capacities: Float64Array; costs: Float64Array } {
  const open: number[] = [];
  for (const [arc, flow] of flows.entries()) {
    if (flow < capacities[arc]) open.push(arc);
    if (flow > 0n) open.push(~arc);
  }
  const arcs = Int32Array.from(open);
  const byArc = (amountOf: (arc: number) => number): Float64Array => new Float64Array(arcs).map(amountOf);
  return {
    arcs,
    nodeCount,
    tails: arcs.map((arc) => (arc < 0 ? heads[~arc] : tails[arc])),
    heads: arcs.map((arc) => (arc < 0 ? tails[~arc] : heads[arc])),
    capacities: byArc((arc) => Number(inUnits(arc < 0 ? flows[~arc] : capacities[arc] - flows[arc]))),
    costs: byArc((arc) => (arc < 0 ? -costs[~arc] : costs[arc])),
  };
}

/** The excesses in units. Each remainder is carried on to the next, so that they still add up to 0. */
function sharesOf(excesses: readonly bigint[], unit: bigint): Float64Array {
  let carried = 0n;
  return Float64Array.from(excesses, (excess) => {
    const share = (carried + excess) / unit;
    carried += excess - share * unit;
    return Number(share);
  });
}

function trappedSet(problem: Problem): Trapped {
  const arcs = { ...problem, forward: problem.capacities };
  return routeSupplies(arcs, problem.supplies, { engine: resolveEngine(), work: noWork() }) as Trapped;
}
