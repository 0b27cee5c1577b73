// A breadth-first search that ignores directions, by which the engines learn the shape of a network.
import type { Arcs } from "../../model/network.js";

/** A node with this many times the usual number of arcs is taken for a common source or sink. */
const HUB = 16;

export interface Search {
  /** The nodes that were reached, in order. */
  readonly order: Int32Array;
  /** The most steps from the first node of a component. */
  readonly depth: number;
}

export interface SearchLimits {
  /** Whether it goes on through hubs. They are shortcuts that flow mostly cannot take. */
  readonly passesHubs?: boolean;
  /** It stops once it has gone deeper than this, or has reached so many nodes. */
  readonly deepest?: number;
  readonly enough?: number;
}

export function searchOutwards(arcs: Arcs, limits: SearchLimits = {}): Search {
  const { nodeCount, tails, heads } = arcs;
  const { passesHubs = false, deepest = nodeCount, enough = nodeCount } = limits;
  const hub = passesHubs ? Infinity : (2 * HUB * tails.length) / nodeCount;
  const { first, next, degrees } = endsByNode(arcs);
  const depths = new Int32Array(nodeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  let depth = 0;
  let write = 0;
  for (let start = 0, read = 0; write < enough && depth <= deepest; read++) {
    if (read === write) {
      start = depths.indexOf(-1, start);
      depths[start] = 0;
      queue[write++] = start;
    }
    const node = queue[read];
    depth = Math.max(depth, depths[node]);
    for (let end = degrees[node] > hub ? -1 : first[node]; end >= 0; end = next[end]) {
      const other = (end & 1 ? tails : heads)[end >> 1];
      if (depths[other] >= 0) continue;
      depths[other] = depths[node] + 1;
      queue[write++] = other;
    }
  }
  return { order: queue.subarray(0, write), depth };
}

/** Each node's arcs as a linked list of their ends: 2 × arc at its tail, and one more at its head. */
function endsByNode({ nodeCount, tails, heads }: Arcs): Record<"first" | "next" | "degrees", Int32Array> {
  const first = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(2 * tails.length);
  const degrees = new Int32Array(nodeCount);
  for (let end = 0; end < next.length; end++) {
    const node = (end & 1 ? heads : tails)[end >> 1];
    next[end] = first[node];
    first[node] = end;
    degrees[node]++;
  }
  return { first, next, degrees };
}
