import { positionsOf } from "../base/arrays.js";
import type { BuiltInEngine } from "../flow/engines/engine.js";
import { WarmSolver } from "../flow/maximum/warm-solver.js";
import { emptyAmounts } from "../flow/network/amounts.js";
import { type TwoSided, withOuterArcs } from "./two-sided.js";

/** The arcs of a maximum matching, and as many nodes that touch every arc. */
export function matchSides(sides: TwoSided, engine: BuiltInEngine): { arcs: number[]; cover: number[] } {
  const network = withOuterArcs(sides, sides.nodeCount, sides.nodeCount + 1);
  const capacities = emptyAmounts(network.tails.length);
  // An inner arc of 2 is never full, so the cut takes only outer arcs, and their nodes are the cover.
  capacities.values.fill(2).fill(1, sides.tails.length);
  const flow = new WarmSolver(network, engine).solve(capacities);
  const reached = flow.sourceSide("source");
  return {
    arcs: positionsOf(Uint8Array.from(flow.flows().subarray(0, sides.tails.length))),
    cover: positionsOf(sides.isRow.map((row, node) => row ^ reached[node])),
  };
}
