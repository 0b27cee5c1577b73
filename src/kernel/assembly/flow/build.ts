import { allocate } from "../arrays";
import { INDICES, inSlices } from "../slices";
import { Arcs } from "./arcs";
import { Network, NONE } from "./network";
import { packLinks, slotBytes } from "./slot";

/** Lays out the slots for the listed arcs, with no capacity yet. Null if a node has too many neighbours for i32 slots. */
export function buildNetwork<Amount>(arcs: Arcs): Network<Amount> | null {
  const network = new Network<Amount>(arcs);
  const nodeCount = arcs.nodeCount;
  const groups = i32(1 + (i64(INDICES) * nodeCount) / (i64(nodeCount) + arcs.groupStart[nodeCount]));
  memory.fill(changetype<usize>(network.firstSlot), 0, 4 * usize(nodeCount));
  memory.fill(changetype<usize>(network.label), 0xff, 4 * usize(nodeCount));
  memory.fill(changetype<usize>(network.outer(0)), 0, 2 * sizeof<Amount>() * usize(nodeCount));
  inSlices(network, nodeCount, groups, (self: Network<Amount>, from: i32, to: i32): void =>
    countNeighbours(self, from, to),
  );
  if (sizeof<Amount>() === 4 && !packLinks(nodeCount, network.mostNeighbours, network.firstSlot)) return null;
  network.firstSlot[nodeCount] = i32(allocate(usize(network.slotCount) * slotBytes<Amount>()));
  inSlices(network, nodeCount, INDICES, (self: Network<Amount>, from: i32, to: i32): void =>
    shareOutSlots(self, from, to),
  );
  inSlices(network, nodeCount, groups, (self: Network<Amount>, from: i32, to: i32): void => placeSlots(self, from, to));
  return network;
}

/** Counts each node's different neighbours, in `firstSlot`. */
function countNeighbours<Amount>(network: Network<Amount>, from: i32, to: i32): void {
  const degree = network.firstSlot;
  const lastGroup = network.label;
  const entries = network.arcs.entries;
  const groupStart = network.arcs.groupStart;
  let pairs = 0;
  let span: i64 = 0;
  for (let low = from; low < to; low++) {
    const before = pairs;
    for (let entry = groupStart[low], end = groupStart[low + 1]; entry < end; entry++) {
      const high = entries[entry] >> 1;
      const fresh = i32(lastGroup[high] !== low);
      lastGroup[high] = low;
      degree[high] += fresh;
      pairs += fresh;
      span += (high - low) & -fresh;
    }
    degree[low] += pairs - before;
    network.mostNeighbours = max(network.mostNeighbours, degree[low]);
  }
  network.slotCount += 2 * pairs;
  network.span += span;
}

/** Until all slots are placed, a node's `cursor` is its next free one from the front, and `up` its last taken from the back. */
function shareOutSlots<Amount>(network: Network<Amount>, from: i32, to: i32): void {
  const firstSlot = network.firstSlot;
  let slot = network.first(network.nodeCount);
  for (let node = from; node < to; node++) {
    const degree = firstSlot[node];
    const record = network.node(node);
    firstSlot[node] = changetype<i32>(slot);
    record.cursor = slot;
    slot = slot.plus(degree);
    record.up = slot;
    record.parent = NONE;
  }
  firstSlot[network.nodeCount] = changetype<i32>(slot);
}

/**
 * Gives each pair of neighbours its two slots. Those along an arc come before those against one, so that on a tie
 * excess moves on rather than back. The higher end notes the last group that it was in, and that pair's slots.
 */
function placeSlots<Amount>(network: Network<Amount>, from: i32, to: i32): void {
  const entries = network.arcs.entries;
  const groupStart = network.arcs.groupStart;
  for (let low = from; low < to; low++) {
    const lower = network.node(low);
    for (let entry = groupStart[low], end = groupStart[low + 1]; entry < end; entry++) {
      const high = entries[entry] >> 1;
      const downward = entries[entry] & 1;
      const higher = network.node(high);
      if (higher.parent !== low) {
        const tail = select(higher, lower, downward);
        const head = select(lower, higher, downward);
        const along = tail.cursor;
        const against = head.up.plus(-1);
        tail.cursor = along.plus(1);
        head.up = against;
        along.open(select(low, high, downward), against);
        against.open(select(high, low, downward), along);
        higher.parent = low;
        higher.next = changetype<i32>(select(against, along, downward));
        higher.previous = changetype<i32>(select(along, against, downward));
      }
      entries[entry] = select(higher.previous, higher.next, downward);
    }
  }
}
