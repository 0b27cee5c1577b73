import { accumulate } from "../../../base/arrays.js";
import type { Round } from "./round.js";

/**
 * The nodes whose side a round has settled: those that the source reaches, or that reach the sink, by arcs with more
 * room than the round's slack. Calls `found` with each and the arc that joins it to one found before.
 */
export function findSettled(round: Round, found: (node: number, arc: number) => void): void {
  const { nodeCount, tails, heads, source, sink } = round.network;
  const ways = waysOut(round);
  const first = new Int32Array(nodeCount + 2);
  for (let arc = 0; arc < ways.length; arc++) {
    first[tails[arc] + 2] += ways[arc] & 1;
    first[heads[arc] + 2] += ways[arc] >> 1;
  }
  accumulate(first);
  const arcsAt = new Int32Array(first[nodeCount + 1]);
  for (let arc = 0; arc < ways.length; arc++) {
    if (ways[arc] & 1) arcsAt[first[tails[arc] + 1]++] = arc;
    if (ways[arc] & 2) arcsAt[first[heads[arc] + 1]++] = arc;
  }
  const queue = new Int32Array(nodeCount);
  const reached = new Uint8Array(nodeCount);
  queue.set([source, sink]);
  reached[source] = reached[sink] = 1;
  for (let read = 0, write = 2; read < write; read++) {
    const node = queue[read];
    for (let place = first[node]; place < first[node + 1]; place++) {
      const arc = arcsAt[place];
      const other = tails[arc] + heads[arc] - node;
      if (reached[other]) continue;
      reached[other] = 1;
      queue[write++] = other;
      found(other, arc);
    }
  }
}

/** For each arc, 1 if the search may cross it from its tail, plus 2 if from its head. It never crosses the cut. */
function waysOut({ network, capacities, flows, sourceSide, slack }: Round): Uint8Array {
  const { tails, heads, twoWay } = network;
  const ways = new Uint8Array(tails.length);
  for (let arc = 0; arc < ways.length; arc++) {
    const side = sourceSide[tails[arc]];
    if (side !== sourceSide[heads[arc]]) continue;
    const forward = Number(capacities[arc] - flows[arc] > slack);
    const backward = Number((twoWay?.[arc] ? capacities[arc] : 0) + flows[arc] > slack);
    ways[arc] = side ? forward + 2 * backward : backward + 2 * forward;
  }
  return ways;
}
