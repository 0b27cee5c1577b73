import type { ResidualNetwork } from "../network/residual.js";
import type { Work } from "./engine.js";

const NONE = -1;
/** Labels are recomputed once relabelling has cost this many scans for each node and slot. */
const SCANS_BETWEEN_REFRESHES = 1;
/** What a relabelling costs besides its slots, in scans. */
const RELABEL_COST = 12;

interface Preflow {
  readonly network: ResidualNetwork;
  readonly work: Work;
  readonly excess: Float64Array;
  /** A lower bound on the distance to the target; `nodeCount` for a node that is cut off from it. */
  readonly label: Int32Array;
  /** No slot before a node's cursor leads one label down. */
  readonly cursor: Int32Array;
  /** For each label, a stack of the nodes with excess, linked through `nextActive`. */
  readonly firstActive: Int32Array;
  readonly nextActive: Int32Array;
  /** For each label, a doubly linked list of all its nodes. If one empties, everything above that gap is cut off. */
  readonly firstAt: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly queue: Int32Array;
  /** No active node has a higher label. */
  highest: number;
  /** No node that is not cut off has a higher label. */
  top: number;
}

/** Fills every slot out of the source, and returns each node's excess. */
export function floodFromSource({ nodeCount, source, firstSlot, head, twin, residual }: ResidualNetwork): Float64Array {
  const excess = new Float64Array(nodeCount);
  for (let slot = firstSlot[source]; slot < firstSlot[source + 1]; slot++) {
    if (head[slot] === source) continue;
    excess[head[slot]] += residual[slot];
    residual[twin[slot]] += residual[slot];
    residual[slot] = 0;
  }
  return excess;
}

export function startPreflow(network: ResidualNetwork, excess: Float64Array, work: Work): Preflow {
  const { nodeCount } = network;
  return {
    network,
    work,
    excess,
    label: new Int32Array(nodeCount),
    cursor: new Int32Array(nodeCount),
    firstActive: new Int32Array(nodeCount + 1),
    nextActive: new Int32Array(nodeCount),
    firstAt: new Int32Array(nodeCount + 1),
    next: new Int32Array(nodeCount),
    previous: new Int32Array(nodeCount),
    queue: new Int32Array(nodeCount),
    highest: 0,
    top: 0,
  };
}

/** Moves to `target` all the excess that can reach it without passing `avoided`, by highest-label push-relabel. */
export function drain(preflow: Preflow, target: number, avoided: number): void {
  const { nodeCount, head } = preflow.network;
  do refreshLabels(preflow, target, avoided);
  while (!discharge(preflow, SCANS_BETWEEN_REFRESHES * (6 * nodeCount + head.length)));
}

/** Sets every label to the true distance. Without this, labels creep up one at a time across long networks. */
function refreshLabels(preflow: Preflow, target: number, avoided: number): void {
  const { nodeCount, firstSlot, head, twin, residual } = preflow.network;
  const { label, excess, queue } = preflow;
  label.fill(nodeCount);
  preflow.firstAt.fill(NONE);
  preflow.firstActive.fill(NONE);
  preflow.cursor.set(firstSlot.subarray(0, nodeCount));
  preflow.highest = 0;
  preflow.top = 0;
  label[target] = 0;
  label[avoided] = nodeCount + 1;
  queue[0] = target;
  let scans = 0;
  for (let read = 0, write = 1; read < write; read++) {
    const node = queue[read];
    const above = label[node] + 1;
    const end = firstSlot[node + 1];
    scans += end - firstSlot[node];
    for (let slot = firstSlot[node]; slot < end; slot++) {
      const neighbour = head[slot];
      if (label[neighbour] !== nodeCount || residual[twin[slot]] === 0) continue;
      queue[write++] = neighbour;
      enlist(preflow, neighbour, above);
      if (excess[neighbour] > 0) activate(preflow, neighbour, above);
    }
  }
  preflow.work.scans += scans;
  preflow.work.phases++;
}

function enlist(preflow: Preflow, node: number, level: number): void {
  const first = preflow.firstAt[level];
  preflow.label[node] = level;
  preflow.next[node] = first;
  preflow.previous[node] = NONE;
  if (first !== NONE) preflow.previous[first] = node;
  preflow.firstAt[level] = node;
  if (level > preflow.top) preflow.top = level;
}

function activate(preflow: Preflow, node: number, level: number): void {
  preflow.nextActive[node] = preflow.firstActive[level];
  preflow.firstActive[level] = node;
  if (level > preflow.highest) preflow.highest = level;
}

/** Empties active nodes, highest first. Returns false if relabelling uses up `budget` before none is left. */
function discharge(preflow: Preflow, budget: number): boolean {
  const { firstActive, nextActive, label } = preflow;
  const { nodeCount, firstSlot } = preflow.network;
  for (let spent = 0; spent <= budget; ) {
    while (preflow.highest > 0 && firstActive[preflow.highest] === NONE) preflow.highest--;
    if (preflow.highest === 0) return true;
    const node = firstActive[preflow.highest];
    firstActive[preflow.highest] = nextActive[node];
    while (label[node] < nodeCount && !pushAway(preflow, node)) {
      relabel(preflow, node);
      spent += RELABEL_COST + firstSlot[node + 1] - firstSlot[node];
    }
  }
  return false;
}

/** Pushes along the slots that lead one label down. Returns whether all the excess has gone. */
function pushAway(preflow: Preflow, node: number): boolean {
  const { firstSlot, head, twin, residual } = preflow.network;
  const { label, excess, cursor, work } = preflow;
  const below = label[node] - 1;
  const end = firstSlot[node + 1];
  let left = excess[node];
  let slot = cursor[node];
  for (; slot < end; slot++) {
    const neighbour = head[slot];
    if (label[neighbour] !== below || residual[slot] === 0) continue;
    const amount = Math.min(left, residual[slot]);
    residual[slot] -= amount;
    residual[twin[slot]] += amount;
    if (excess[neighbour] === 0 && below > 0) activate(preflow, neighbour, below);
    excess[neighbour] += amount;
    left -= amount;
    work.pushes++;
    if (left === 0) break;
  }
  work.scans += slot - cursor[node] + 1;
  cursor[node] = slot;
  excess[node] = left;
  return left === 0;
}

function relabel(preflow: Preflow, node: number): void {
  const { nodeCount, firstSlot, head, residual } = preflow.network;
  const { label, firstAt, next, previous, work } = preflow;
  const level = label[node];
  if (next[node] !== NONE) previous[next[node]] = previous[node];
  if (previous[node] !== NONE) next[previous[node]] = next[node];
  else firstAt[level] = next[node];
  label[node] = nodeCount;
  work.relabels++;
  if (firstAt[level] === NONE) {
    cutOffAbove(preflow, level);
    return;
  }
  const end = firstSlot[node + 1];
  let lowest = nodeCount - 1;
  for (let slot = firstSlot[node]; slot < end; slot++) {
    if (label[head[slot]] >= lowest || residual[slot] === 0) continue;
    lowest = label[head[slot]];
    preflow.cursor[node] = slot;
  }
  work.scans += end - firstSlot[node];
  if (lowest < nodeCount - 1) enlist(preflow, node, lowest + 1);
}

function cutOffAbove(preflow: Preflow, gap: number): void {
  const { label, firstAt, firstActive, next } = preflow;
  for (let level = gap + 1; level <= preflow.top; level++) {
    for (let node = firstAt[level]; node !== NONE; node = next[node]) label[node] = preflow.network.nodeCount;
    firstAt[level] = NONE;
    firstActive[level] = NONE;
  }
  preflow.top = gap - 1;
}
