import { flagsOf, identity } from "../../base/arrays.js";
import type { Direction, GlobalCutSteps } from "../../model/cut-steps.js";
import { adjacencyOf, type WeightedArcs } from "./adjacency.js";
import { orderByAdjacency } from "./ordering.js";
import { type Cut, sweep } from "./sweep.js";
import { lesser, type Whole } from "./weights.js";

/** The least capacity that leaves any set: first among the sets without one node, and then among those with it. */
export function leastDirectedCut(arcs: WeightedArcs, steps?: GlobalCutSteps): { value: Whole; inside: Uint8Array } {
  const reversed = { ...arcs, tails: arcs.heads, heads: arcs.tails };
  const [plainOut, plainIn] = [arcs, reversed].map((network) => plainCut(network, identity(arcs.nodeCount)));
  const leaving = leastWithoutFirst(arcs, lesser(plainOut.value, plainIn.value), "forward", steps) ?? plainOut;
  const entering = leastWithoutFirst(reversed, lesser(leaving.value, plainIn.value), "backward", steps) ?? plainIn;
  const best = entering.value < leaving.value ? entering : leaving;
  const inside = flagsOf(best.side, arcs.nodeCount);
  return { value: best.value, inside: best === leaving ? inside : inside.map((flag) => 1 - flag) };
}

/** The least cut out of a set without node 0, or a smaller one, if it is below `bound`. */
function leastWithoutFirst(
  arcs: WeightedArcs,
  bound: Whole,
  direction: Direction,
  steps: GlobalCutSteps | undefined,
): Cut | undefined {
  const { order, attachment } = orderByAdjacency(adjacencyOf(arcs, "at heads"), 0, bound);
  const sources = order.subarray(1);
  if (sources.every((node) => attachment[node] >= bound)) {
    steps?.sweepByArcs(direction, order);
    return undefined;
  }
  const plain = plainCut(arcs, order);
  const swept = sweep(arcs, sources, lesser(bound, plain.value), steps?.sweep(direction));
  return swept ?? (plain.value < bound ? plain : undefined);
}

/**
 * The least cut out of one node, or out of all the nodes from some place in the order on.
 * Without this bound, a long network that narrows would be searched to its end from every node.
 */
function plainCut({ arithmetic, nodeCount, tails, heads, units, twoWay }: WeightedArcs, order: Int32Array): Cut {
  const placeOf = new Int32Array(nodeCount);
  for (let place = 0; place < nodeCount; place++) placeOf[order[place]] = place;
  // By place: what leaves that node, and how much more leaves the nodes after it than those from it on.
  const alone = arithmetic.zeros(nodeCount);
  const change = arithmetic.zeros(nodeCount);
  const add = (from: number, to: number, amount: Whole): void => {
    if (from !== to) alone[from] += amount;
    if (from <= to) return;
    change[to] += amount;
    change[from] -= amount;
  };
  for (let arc = 0; arc < tails.length; arc++) {
    add(placeOf[tails[arc]], placeOf[heads[arc]], units[arc]);
    if (twoWay?.[arc]) add(placeOf[heads[arc]], placeOf[tails[arc]], units[arc]);
  }
  let best = { value: alone[0], from: 0, to: 1 };
  for (let place = 1, onward = arithmetic.zero; place < nodeCount; place++) {
    onward += change[place - 1];
    if (alone[place] < best.value) best = { value: alone[place], from: place, to: place + 1 };
    if (onward < best.value) best = { value: onward, from: place, to: nodeCount };
  }
  return { value: best.value, side: order.subarray(best.from, best.to) };
}
