import type { Arcs } from "../../model/network.js";
import type { Survey } from "../network/survey.js";
import type { Wholes } from "../units.js";

/** What an engine solves: directed arcs whose flows lie between 0 and a finite capacity. The supplies add up to 0. */
export interface StandardProblem<List extends Wholes> extends Arcs {
  readonly capacities: List;
  readonly costs: List;
  readonly supplies: List;
}

export interface StandardFlow<List extends Wholes> {
  readonly flows: List;
  readonly potentials: List;
}

/** Flags a set whose supply is more than can leave it. */
export interface Trapped {
  readonly trapped: Uint8Array;
}

/** In a problem on doubles, neither the cost of a path nor a capacity nor the total supply may pass this. */
export const DOUBLE_RANGE = 2 ** 51;

/** A problem on doubles, with the surveys of its lists. */
export interface FastProblem extends StandardProblem<Float64Array> {
  readonly surveys: Record<"capacities" | "costs" | "supplies", Survey>;
}

/**
 * An algorithm on doubles. It carries as much of the supplies as can be carried. Even if that is not all, the
 * potentials leave no arc with room, in either direction, a negative reduced cost.
 */
export type FastEngine = (problem: FastProblem) => StandardFlow<Float64Array> & { feasible: boolean };

/** WebAssembly is only replaced by its optimised code between calls, so the kernel works in batches of this many steps. */
export const BATCH = 200;

/** The most that a path can cost, from the survey of the costs. */
export function dearestPath({ sum, largest }: Survey, nodeCount: number): number {
  return Math.min(sum, largest * nodeCount);
}
