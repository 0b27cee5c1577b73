import { flagsOf, identity } from "../../base/arrays.js";
import type { GlobalCutSteps } from "../../model/cut-steps.js";
import { Groups } from "../network/groups.js";
import { type Adjacency, adjacencyOf, arcsOf, contract, degreesOf, type WeightedArcs } from "./adjacency.js";
import { type Ordering, orderByAdjacency } from "./ordering.js";
import { type Cut, sweep } from "./sweep.js";
import type { Whole, Wholes } from "./weights.js";

/**
 * Whether to go on after a round that merged this share of the nodes. A small share will do if it is growing, since
 * merged nodes are heavy and draw in others. On a torus or a regular graph, each round would merge only a few.
 */
function isProgress(share: number, shareBefore: number): boolean {
  return share >= 0.05 || (share >= 0.005 && share >= 1.5 * shareBefore);
}

/**
 * The least cut of an undirected graph, as flags on its nodes. Each round notes the best cut in sight, and merges
 * nodes that a better one need not part. If the rounds stall, flows finish the job.
 */
export function leastUndirectedCut(arcs: WeightedArcs, steps?: GlobalCutSteps): { value: Whole; inside: Uint8Array } {
  let graph = adjacencyOf(arcs);
  // The node of `graph` that each original node has become.
  const mergedInto = identity(arcs.nodeCount);
  const best = { value: arcs.arithmetic.infinity, inside: new Uint8Array(arcs.nodeCount) };
  const note = (cut: Cut | undefined): void => {
    if (!cut || cut.value >= best.value) return;
    const flags = flagsOf(cut.side, graph.nodeCount);
    best.value = cut.value;
    for (let node = 0; node < mergedInto.length; node++) best.inside[node] = flags[mergedInto[node]];
  };

  for (let share = 0, stalled = false; graph.nodeCount > 1 && best.value > 0; ) {
    const degrees = degreesOf(graph);
    note(lightestNode(degrees));
    if (stalled) {
      note(sweep(arcsOf(graph), identity(graph.nodeCount).subarray(1), best.value, steps?.sweep("forward")));
      break;
    }
    const groups = new Groups(graph.nodeCount);
    const ordering = orderByAdjacency(graph, 0, best.value, (node, other) => groups.join(node, other));
    note(lightestPrefix(ordering, degrees));
    joinAttached(ordering, best.value, groups);
    const leaders = joinDominantEdges(graph, degrees, groups);
    const { groupOf, count } = groups.numbered(ordering.order);
    steps?.merge({ order: ordering.order, bound: best.value, leaders, groupOf, groups: count });
    for (let node = 0; node < mergedInto.length; node++) mergedInto[node] = groupOf[mergedInto[node]];
    stalled = !isProgress(1 - count / graph.nodeCount, share);
    share = 1 - count / graph.nodeCount;
    graph = contract(graph, groupOf, count);
  }
  return best;
}

function lightestNode(degrees: Wholes): Cut {
  let lightest = 0;
  for (let node = 1; node < degrees.length; node++) if (degrees[node] < degrees[lightest]) lightest = node;
  return { value: degrees[lightest], side: Int32Array.of(lightest) };
}

function lightestPrefix({ order, attachment }: Ordering, degrees: Wholes): Cut {
  let value = degrees[order[0]];
  let length = 1;
  for (let place = 1, crossing = value; place < order.length - 1; place++) {
    const node = order[place];
    crossing += degrees[node] - attachment[node] - attachment[node];
    if (crossing >= value) continue;
    value = crossing;
    length = place + 1;
  }
  return { value, side: order.subarray(0, length) };
}

/** No cut below a node's attachment parts it from the node before it. This uses a bound that the order itself gave. */
function joinAttached({ order, attachment }: Ordering, bound: Whole, groups: Groups): void {
  for (let place = 1; place < order.length; place++) {
    if (attachment[order[place]] >= bound) groups.join(order[place - 1], order[place]);
  }
}

/**
 * A node loses nothing by following an edge that has half its weight (Padberg and Rinaldi), unless it is a side by
 * itself. Each node follows one edge at most, so that all can move together. Returns the neighbour that each follows, or −1.
 */
function joinDominantEdges(
  { nodeCount, firstSlot, head, weight }: Adjacency,
  degrees: Wholes,
  groups: Groups,
): Int32Array {
  const leaders = new Int32Array(nodeCount).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = firstSlot[node], end = firstSlot[node + 1]; slot < end; slot++) {
      if (weight[slot] + weight[slot] < degrees[node]) continue;
      groups.join(node, head[slot]);
      leaders[node] = head[slot];
      break;
    }
  }
  return leaders;
}
