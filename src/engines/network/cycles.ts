import type { Arcs } from "../../model/network.js";
import { slotsOf } from "./residual.js";

/** In place of a node's depth: it is off the search's path, or no cycle passes it any more. */
const OFF_PATH = -1;
const FINISHED = -2;

/**
 * Takes the cycles out of a flow in whole numbers, so that no arc carries more than the flow's value. A negative flow
 * runs against its arc. One depth-first search finds them; listing the paths too would be quadratic on a long ladder.
 */
export function cancelCycles(arcs: Arcs, flows: Float64Array): void {
  const { firstSlot, head, twin, slotOf } = slotsOf(arcs);
  const along = new Float64Array(head.length);
  for (let arc = 0; arc < slotOf.length; arc++) {
    along[flows[arc] < 0 ? twin[slotOf[arc]] : slotOf[arc]] = Math.abs(flows[arc]);
  }
  const depthOf = new Int32Array(arcs.nodeCount).fill(OFF_PATH);
  // Each node of the path leaves by the slot at its cursor.
  const path = new Int32Array(arcs.nodeCount);
  const cursor = firstSlot.slice();

  /** Empties an arc of the cycle that the path makes from depth `from` to `to`, and cuts the path back to `from`. */
  const cancel = (from: number, to: number): void => {
    let amount = Infinity;
    for (let depth = from; depth <= to; depth++) amount = Math.min(amount, along[cursor[path[depth]]]);
    for (let depth = from; depth <= to; depth++) along[cursor[path[depth]]] -= amount;
    for (let depth = from + 1; depth <= to; depth++) depthOf[path[depth]] = OFF_PATH;
  };

  for (let root = 0; root < arcs.nodeCount; root++) {
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      const slot = cursor[node];
      depthOf[node] = depth;
      if (slot === firstSlot[node + 1]) {
        depthOf[node] = FINISHED;
        depth--;
      } else if (along[slot] === 0 || depthOf[head[slot]] === FINISHED) {
        cursor[node]++;
      } else if (depthOf[head[slot]] === OFF_PATH) {
        path[++depth] = head[slot];
      } else {
        cancel(depthOf[head[slot]], depth);
        depth = depthOf[head[slot]];
      }
    }
  }
  for (let arc = 0; arc < slotOf.length; arc++) flows[arc] = along[slotOf[arc]] - along[twin[slotOf[arc]]];
}
