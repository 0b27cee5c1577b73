import type { ResidualNetwork } from "../network/residual.js";
import { augment, type FlowEngine, type Work } from "./engine.js";

const OFF_LEVEL = -1;

/** A blocking flow along the shortest paths in each phase: O(V² E), and O(E^1.5) when the inner arcs are units. */
export const dinic: FlowEngine = {
  name: "dinic",
  maximize(network, work) {
    const level = new Int32Array(network.nodeCount);
    const scratch = new Int32Array(network.nodeCount);
    while (assignLevels(network, level, scratch, work)) {
      work.phases++;
      sendBlockingFlow(network, level, scratch, work);
    }
  },
};

/**
 * Distances to the sink, out as far as the source. Measured from that end, every slot that descends a level
 * starts a shortest path, so the depth-first search meets no dead end that it has not made itself.
 */
function assignLevels(network: ResidualNetwork, level: Int32Array, queue: Int32Array, work: Work): boolean {
  const { source, sink, firstSlot, head, twin, residual } = network;
  level.fill(OFF_LEVEL);
  level[sink] = 0;
  queue[0] = sink;
  let scans = 0;
  for (let read = 0, write = 1; read < write && level[source] === OFF_LEVEL; read++) {
    const node = queue[read];
    const end = firstSlot[node + 1];
    scans += end - firstSlot[node];
    for (let slot = firstSlot[node]; slot < end; slot++) {
      const neighbour = head[slot];
      if (level[neighbour] !== OFF_LEVEL || residual[twin[slot]] === 0) continue;
      level[neighbour] = level[node] + 1;
      queue[write++] = neighbour;
    }
  }
  work.scans += scans;
  return level[source] !== OFF_LEVEL;
}

function sendBlockingFlow(network: ResidualNetwork, level: Int32Array, path: Int32Array, work: Work): void {
  const { source, sink, firstSlot, head, twin, residual } = network;
  // A slot before a node's cursor is useless for the rest of the phase. Retrying it would take exponential time.
  const cursor = firstSlot.slice();
  let length = 0;
  let scans = 0;
  for (let node = source; level[source] !== OFF_LEVEL; ) {
    if (node === sink) {
      length = augment(network, path, length);
      work.augmentations++;
      node = head[twin[path[length]]];
    }
    const end = firstSlot[node + 1];
    const below = level[node] - 1;
    let slot = cursor[node];
    while (slot < end && (level[head[slot]] !== below || residual[slot] === 0)) slot++;
    scans += slot - cursor[node] + 1;
    cursor[node] = slot;
    if (slot < end) {
      path[length++] = slot;
      node = head[slot];
    } else {
      level[node] = OFF_LEVEL;
      if (length > 0) node = head[twin[path[--length]]];
    }
  }
  work.scans += scans;
}
