import { range } from "../base/arrays.js";
import type { Runner } from "../flow/engines/engine.js";
import { routeSupplies } from "../flow/maximum/supplies.js";
import { addInflows } from "../flow/network/exact.js";
import { type TwoSided, withOuterArcs } from "./two-sided.js";

/** The range in which each node's degree must lie. */
export interface DegreeProblem extends TwoSided {
  readonly least: readonly number[];
  readonly most: readonly number[];
  /** Flags arcs that must be chosen. */
  readonly forced?: Uint8Array;
}

/** Either the chosen arcs, or nodes that need more than the `full` nodes and their other arcs can give. */
export type DegreeOutcome = { readonly arcs: number[] } | { readonly short: number[]; readonly full: number[] };

/** A circulation through one extra node, the hub, whose arc to or from each node is bounded by that node's range. */
export function selectByDegree(problem: DegreeProblem, runner: Runner): DegreeOutcome {
  const { nodeCount: hub, isRow, least, most, forced } = problem;
  const count = problem.tails.length;
  const arcs = withOuterArcs(problem, hub, hub);
  const lower = range(count)
    .map((arc) => BigInt(forced?.[arc] ?? 0))
    .concat(least.map(BigInt));
  // Infinity becomes more than the arcs and demands could ever use, so that it is never part of a violated set.
  const ample = lower.reduce((sum, bound) => sum + bound, BigInt(count) + 1n);
  const upper = (arc: number): bigint =>
    arc < count ? 1n : most[arc - count] === Infinity ? ample : BigInt(most[arc - count]);
  const forward = lower.map((bound, arc) => upper(arc) - bound);
  const supplies = addInflows(arcs, lower, new Array<bigint>(hub + 1).fill(0n));
  const { flows, trapped } = routeSupplies({ ...arcs, forward }, supplies, runner);
  if (!trapped) return { arcs: range(count).filter((arc) => lower[arc] + flows[arc] > 0n) };
  // Without the hub the trapped rows are short; with it, the columns that are not trapped.
  const apart = range(hub).filter((node) => trapped[node] !== trapped[hub]);
  return {
    short: apart.filter((node) => isRow[node] !== trapped[hub]),
    full: apart.filter((node) => isRow[node] === trapped[hub]),
  };
}
