// One phase of cost scaling: push-relabel with Goldberg's partial augmentations.
import { INDICES, inSlices } from "../slices";
import { updateGlobally } from "./heights";
import { Network } from "./network";

/** Excess moves along paths of this many slots, so that little is pushed to a node that would send it straight back. */
const PATH_LENGTH = 6;
/** A global update, which scans every slot, comes after this many relabels a node. */
const RELABELS = 2;
/** A relabel raises a node by at most this many times ε, so that a dead end does not reach the ceiling at once. */
const LONGEST_RISE = 16;
/** A node with more slots looks for an admissible one in blocks of this many, and goes on where it left off. */
const BLOCK = 32;

/** Fills every admissible slot. That makes the pseudoflow optimal, but leaves some nodes with an excess. */
export function saturate(network: Network): void {
  inSlices(network, network.nodes, INDICES, saturateSlots);
  inSlices(network, network.nodes, INDICES, enqueueExcesses);
  network.relabels = 0;
}

function saturateSlots(network: Network, from: i32, to: i32): void {
  for (let node = from; node < to; node++) {
    for (let at = network.first[node], end = network.first[node + 1]; at < end; at++) {
      const slot = network.slots[at];
      if (i32(slot.room > 0) & i32(slot.cost < 0)) network.send(node, at, slot.room);
    }
  }
}

function enqueueExcesses(network: Network, from: i32, to: i32): void {
  for (let node = from; node < to; node++) if (network.excess[node] > 0) network.enqueue(node);
}

/** Makes a global update if it is due, and discharges up to `count` nodes. */
export function dischargeSome(network: Network, count: i32): void {
  if (network.relabels > RELABELS * network.nodes) updateGlobally(network);
  for (let left = count; left > 0 && network.waiting > 0 && !mustPause(network); left--) {
    const node = network.dequeue();
    while (network.excess[node] > 0 && !mustPause(network)) augmentFrom(network, node);
    if (network.excess[node] > 0) network.enqueue(node);
  }
}

function mustPause(network: Network): bool {
  return network.relabels > RELABELS * network.nodes || network.isSpent;
}

/** Follows admissible slots, stepping back from each node that has to rise, and then pushes all it can along that path. */
function augmentFrom(network: Network, start: i32): void {
  const slots = network.slots;
  const excess = network.excess;
  const path = network.after;
  const longest = min(PATH_LENGTH, network.nodes);
  let length = 0;
  for (let tip = start; length < longest && excess[tip] >= 0 && !mustPause(network); ) {
    const at = admissibleFrom(network, tip);
    if (at >= 0) path[length++] = at;
    else if (length > 0) length--;
    tip = length > 0 ? slots[path[length - 1]].head : start;
  }
  let node = start;
  for (let step = 0; step < length; step++) {
    const slot = slots[path[step]];
    network.send(node, path[step], i32(min(i64(slot.room), excess[node])));
    if (step > 0 && excess[node] > 0) network.enqueue(node);
    node = slot.head;
  }
  if (excess[node] > 0) network.enqueue(node);
}

/** An admissible slot. If there is none it returns −1, and relabels: raises the node as far as ε allows. */
function admissibleFrom(network: Network, node: i32): i32 {
  const height = network.heights[node];
  const first = network.first[node];
  const end = network.first[node + 1];
  const current = network.current[node];
  if (current < end && levelOf(network, current) < height) return current;
  const isHub = end - first > BLOCK;
  for (let at = current; isHub && at < end; at += BLOCK) {
    const found = lowestSlot(network, at, min(at + BLOCK, end));
    network.current[node] = at;
    if (i32(found >> 32) < height) return i32(found);
  }
  const lowest = lowestSlot(network, first, end);
  const level = i32(lowest >> 32);
  network.current[node] = isHub ? first : i32(lowest);
  if (level < height) return i32(lowest);
  const raised = min(level, height + (LONGEST_RISE << network.epsilonBits)) + (1 << network.epsilonBits);
  if (raised > network.ceiling) network.isSpent = true;
  else network.heights[node] = raised;
  network.relabels++;
  return -1;
}

/** The height above which a slot is admissible. */
function levelOf(network: Network, at: i32): i32 {
  const slot = network.slots[at];
  return select(slot.cost + network.heights[slot.head], i32.MAX_VALUE, slot.room);
}

/** The least level of a range of slots in the upper 32 bits, and its slot in the lower. Packed, they need no branch. */
function lowestSlot(network: Network, from: i32, to: i32): i64 {
  let lowest = (i64(i32.MAX_VALUE) << 32) | i64(from);
  for (let at = from; at < to; at++) lowest = min(lowest, (i64(levelOf(network, at)) << 32) | i64(at));
  return lowest;
}
