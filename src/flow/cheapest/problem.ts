import type { Amounts } from "../network/amounts.js";
import type { BoundedProblem } from "../network/problem.js";

/**
 * Of the flows that meet the bounds and supplies, the one of least total cost is wanted.
 * Costs, supplies and both bounds may be negative, and a capacity may be infinite.
 * An undirected arc costs the same either way.
 */
export interface CostProblem extends Omit<BoundedProblem, "terminals"> {
  /** For each unit of flow. */
  readonly costs: Amounts;
  /** If given, the sources first send the sinks as much as they can beyond the supplies. */
  readonly ends?: { readonly sources: readonly number[]; readonly sinks: readonly number[] };
}
