import { inSteps } from "../slices";
import { Network } from "./network";

/** Puts a node at the front of the list of those with its rank. */
function addToBucket(network: Network, node: i32, rank: i32): void {
  const following = network.buckets[rank];
  network.ranks[node] = rank;
  network.buckets[rank] = node;
  network.before[node] = -1;
  network.after[node] = following;
  if (following >= 0) network.before[following] = node;
}

function removeFromBucket(network: Network, node: i32): void {
  const preceding = network.before[node];
  const following = network.after[node];
  if (preceding < 0) network.buckets[network.ranks[node]] = following;
  else network.after[preceding] = following;
  if (following >= 0) network.before[following] = preceding;
}

/** Ranks the nodes that have room towards this one by how many times ε they must rise to push to it. */
function rankNeighbours(network: Network, node: i32, lastRank: i32): void {
  const slots = network.slots;
  const heights = network.heights;
  const ranks = network.ranks;
  const epsilonBits = network.epsilonBits;
  const height = heights[node] + ((ranks[node] + 1) << epsilonBits);
  for (let at = network.first[node], end = network.first[node + 1]; at < end; at++) {
    const slot = slots[at];
    const other = slot.head;
    const rank = min(lastRank, (height - slot.cost - heights[other]) >> epsilonBits);
    if (!(slot.twinHasRoom() & i32(rank < ranks[other]))) continue;
    if (ranks[other] <= lastRank) removeFromBucket(network, other);
    addToBucket(network, other, rank);
  }
}

/**
 * The global update: raises the nodes until every excess has an admissible path to a deficit, by Dial's shortest-path
 * search from the deficits. Relabelling alone would get there in steps of ε.
 */
export function updateGlobally(network: Network): void {
  const nodes = network.nodes;
  const heights = network.heights;
  let highest = 0;
  for (let node = 0; node < nodes; node++) highest = max(highest, heights[node]);
  const lastRank = min(nodes, (network.ceiling - highest) >> network.epsilonBits);
  network.relabels = 0;
  network.buckets.fill(-1, lastRank + 1);
  network.ranks.fill(lastRank + 1, nodes);
  let unreached = 0;
  for (let node = 0; node < nodes; node++) {
    if (network.excess[node] < 0) addToBucket(network, node, 0);
    unreached += i32(network.excess[node] > 0);
  }
  let rank = 0;
  while (unreached > 0 && rank <= lastRank) {
    const node = network.buckets[rank];
    if (node < 0) {
      rank++;
      continue;
    }
    removeFromBucket(network, node);
    unreached -= i32(network.excess[node] > 0);
    rankNeighbours(network, node, lastRank);
  }
  network.isSpent = unreached > 0 || (rank === lastRank && lastRank < nodes);
  rank = min(rank, lastRank);
  for (let node = 0; node < nodes; node++) heights[node] += min(network.ranks[node], rank) << network.epsilonBits;
}

/**
 * Price refinement: looks for heights under which no slot is admissible, which prove the flow optimal. It lowers them
 * as Bellman and Ford do, and gives up when one has fallen by more than the ceiling.
 */
export function findExactHeights(network: Network): bool {
  for (let node = 0; node < network.nodes; node++) network.enqueue(node);
  inSteps(network, lowerNeighbours);
  while (network.waiting > 0) network.dequeue();
  return !network.isSpent;
}

function lowerNeighbours(network: Network): bool {
  if (network.waiting === 0) return false;
  const heights = network.heights;
  const node = network.dequeue();
  for (let at = network.first[node], end = network.first[node + 1]; at < end; at++) {
    const slot = network.slots[at];
    const most = heights[node] - slot.cost;
    if (!(slot.twinHasRoom() & i32(most < heights[slot.head]))) continue;
    if (most < -network.ceiling) network.isSpent = true;
    else heights[slot.head] = most;
    network.enqueue(slot.head);
  }
  return !network.isSpent;
}
