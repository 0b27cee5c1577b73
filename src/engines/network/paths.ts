import { smaller } from "../../base/exact.js";
import type { Arcs } from "../../model/network.js";
import { addInflows } from "./exact.js";
import { slotsOf } from "./residual.js";

/** A simple path or cycle. A cycle's `nodes` end where they start. */
export interface FlowPart {
  readonly nodes: number[];
  readonly arcs: number[];
  readonly amount: bigint;
}

/**
 * Splits any flow into paths, from the nodes that send more than they receive to those that receive more,
 * and cycles. A negative flow runs against its arc. Each strand empties an arc or settles a node.
 */
export function* pathsAndCycles(arcs: Arcs, flows: readonly bigint[]): Generator<FlowPart> {
  const { nodeCount } = arcs;
  const { firstSlot, head, twin, slotOf } = slotsOf(arcs);
  const arcAlong = new Int32Array(head.length).fill(-1);
  for (const [arc, slot] of slotOf.entries()) arcAlong[flows[arc] < 0n ? twin[slot] : slot] = arc;
  const left = flows.map((flow) => (flow < 0n ? -flow : flow));
  const inflow = addInflows(arcs, flows, new Array<bigint>(nodeCount).fill(0n));
  const cursor = firstSlot.slice();
  const depthOf = new Int32Array(nodeCount).fill(-1);
  const nodes: number[] = [];
  const path: number[] = [];

  const hasOutflow = (node: number): boolean => {
    for (; cursor[node] < firstSlot[node + 1]; cursor[node]++) {
      if (arcAlong[cursor[node]] >= 0 && left[arcAlong[cursor[node]]] > 0n) return true;
    }
    return false;
  };

  /** Takes the walk from depth `from` on to `last` out of the flow. */
  const take = (from: number, last: number, most: bigint): FlowPart => {
    const taken = { nodes: nodes.splice(from), arcs: path.splice(from) };
    const amount = taken.arcs.reduce((least, arc) => smaller(least, left[arc]), most);
    for (const arc of taken.arcs) left[arc] -= amount;
    for (const node of taken.nodes) depthOf[node] = -1;
    taken.nodes.push(last);
    return { ...taken, amount };
  };

  /** Follows the flow from `start`, yielding the cycles on the way; returns the node where it stops. */
  function* walk(start: number): Generator<FlowPart, number> {
    let node = start;
    while (inflow[node] <= 0n && hasOutflow(node)) {
      const arc = arcAlong[cursor[node]];
      depthOf[node] = path.length;
      nodes.push(node);
      path.push(arc);
      node = head[cursor[node]];
      if (depthOf[node] >= 0) yield take(depthOf[node], node, left[arc]);
    }
    return node;
  }

  for (let start = 0; start < nodeCount; start++) {
    while (inflow[start] < 0n) {
      const end = yield* walk(start);
      const strand = take(0, end, smaller(-inflow[start], inflow[end]));
      inflow[start] += strand.amount;
      inflow[end] -= strand.amount;
      yield strand;
    }
  }
  for (let start = 0; start < nodeCount; start++) yield* walk(start);
}
