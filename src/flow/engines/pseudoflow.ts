import type { ResidualNetwork } from "../network/residual.js";
import type { BuiltInEngine, Work } from "./engine.js";
import { drain, floodFromSource, startPreflow } from "./preflow.js";

const NONE = -1;

/**
 * The inner nodes form trees, and only a root has excess or a deficit. Labels never fall from a node to its children,
 * and fall by at most 1 along a residual slot. A label of `nodeCount` means cut off from every deficit.
 */
interface Forest {
  readonly network: ResidualNetwork;
  readonly work: Work;
  /** Negative for a deficit, which is room on the node's slots to the sink. */
  readonly excess: Float64Array;
  readonly label: Int32Array;
  /** How many nodes have each label. */
  readonly population: Int32Array;
  /** The slot to a node's parent. */
  readonly up: Int32Array;
  /** A node's children are a doubly linked list. Roots with excess use `next` for a queue at each label. */
  readonly firstChild: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly firstRoot: Int32Array;
  readonly lastRoot: Int32Array;
  /** No slot before a node's cursor leads one label down. */
  readonly cursor: Int32Array;
  highest: number;
}

/** Hochbaum's pseudoflow algorithm with highest labels, which moves excess along whole trees at once: O(V² E). */
export const pseudoflow: BuiltInEngine = {
  name: "pseudoflow",
  saturate,
  maximize(network, work) {
    drain(startPreflow(network, saturate(network, work), work), network.source, network.sink);
  },
};

/** Returns the excess that cannot reach the sink. */
function saturate(network: ResidualNetwork, work: Work): Float64Array {
  const { nodeCount, firstSlot } = network;
  const excess = floodFromSource(network);
  const nodes = (): Int32Array => new Int32Array(nodeCount + 1).fill(NONE);
  const forest: Forest = {
    network,
    work,
    excess,
    label: nodes().fill(nodeCount),
    population: new Int32Array(nodeCount + 1),
    up: nodes(),
    firstChild: nodes(),
    next: nodes(),
    previous: nodes(),
    firstRoot: nodes(),
    lastRoot: nodes(),
    cursor: firstSlot.slice(),
    highest: 0,
  };
  const wanted = openSink(network, excess);
  labelFromDeficits(forest);
  for (let root = takeRoot(forest); root !== NONE; root = takeRoot(forest)) processRoot(forest, root);
  closeSink(network, excess, wanted);
  return excess;
}

/** Gives each neighbour of the sink a deficit, no larger than all the excess so that sums stay exact. */
function openSink(
  { nodeCount, source, sink, firstSlot, head, twin, residual }: ResidualNetwork,
  excess: Float64Array,
): Float64Array {
  const supply = excess.reduce((sum, amount) => sum + amount);
  const wanted = new Float64Array(nodeCount);
  for (let slot = firstSlot[sink]; slot < firstSlot[sink + 1]; slot++) {
    const node = head[slot];
    if (node === source || node === sink) continue;
    const more = Math.min(residual[twin[slot]], supply - wanted[node]);
    wanted[node] += more;
    excess[node] -= more;
  }
  return wanted;
}

/** Sends the sink as much of each deficit as was met. */
function closeSink(
  { sink, firstSlot, head, twin, residual }: ResidualNetwork,
  excess: Float64Array,
  wanted: Float64Array,
): void {
  for (let slot = firstSlot[sink]; slot < firstSlot[sink + 1]; slot++) {
    const node = head[slot];
    if (excess[node] < 0) [wanted[node], excess[node]] = [wanted[node] + excess[node], 0];
    const amount = Math.min(residual[twin[slot]], wanted[node]);
    wanted[node] -= amount;
    residual[twin[slot]] -= amount;
    residual[slot] += amount;
  }
}

/** Starts the labels at the distances to a deficit. From 0, they would have to creep across a long network. */
function labelFromDeficits(forest: Forest): void {
  const { nodeCount, source, sink, firstSlot, head, twin, residual } = forest.network;
  const { label, excess, population } = forest;
  const queue = new Int32Array(nodeCount);
  label[source] = nodeCount + 1;
  label[sink] = nodeCount + 1;
  let write = 0;
  for (let node = 0; node < nodeCount; node++) {
    if (excess[node] >= 0) continue;
    label[node] = 0;
    queue[write++] = node;
  }
  for (let read = 0; read < write; read++) {
    const node = queue[read];
    population[label[node]]++;
    if (excess[node] > 0) addRoot(forest, node);
    for (let slot = firstSlot[node], end = firstSlot[node + 1]; slot < end; slot++) {
      if (label[head[slot]] !== nodeCount || residual[twin[slot]] === 0) continue;
      label[head[slot]] = label[node] + 1;
      queue[write++] = head[slot];
    }
  }
  forest.work.scans += head.length;
  forest.work.phases++;
}

function addRoot(forest: Forest, root: number): void {
  const { label, next, firstRoot, lastRoot } = forest;
  const level = label[root];
  next[root] = NONE;
  if (firstRoot[level] === NONE) firstRoot[level] = root;
  else next[lastRoot[level]] = root;
  lastRoot[level] = root;
  if (level > forest.highest) forest.highest = level;
}

function takeRoot(forest: Forest): number {
  const { firstRoot, next, population } = forest;
  while (forest.highest >= 0) {
    const level = forest.highest;
    const root = firstRoot[level];
    if (root === NONE) {
      forest.highest--;
      continue;
    }
    firstRoot[level] = next[root];
    if (level === 0 || population[level - 1] > 0) return root;
    cutOff(forest, root);
  }
  return NONE;
}

/** No label lies just below this tree's, so nothing in it can reach a deficit. */
function cutOff({ network, label, population, firstChild, next }: Forest, root: number): void {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    population[label[node]]--;
    label[node] = network.nodeCount;
    for (let child = firstChild[node]; child !== NONE; child = next[child]) pending.push(child);
  }
}

/** Searches the top of a tree, at the root's label, for a slot one label down. Nodes without one rise, children first. */
function processRoot(forest: Forest, root: number): void {
  const { label, population, up, firstChild, next, cursor, work } = forest;
  const { firstSlot, head } = forest.network;
  const level = label[root];
  for (let node = root; ; ) {
    const slot = findSlotDown(forest, node, level - 1);
    if (slot !== NONE) {
      hangFrom(forest, node, slot);
      pushExcess(forest, root);
      return;
    }
    let child = firstChild[node];
    for (;;) {
      while (child !== NONE && label[child] !== level) child = next[child];
      if (child !== NONE) break;
      label[node]++;
      population[level]--;
      population[level + 1]++;
      cursor[node] = firstSlot[node];
      work.relabels++;
      if (node === root) return void addRoot(forest, root);
      child = next[node];
      node = head[up[node]];
    }
    node = child;
  }
}

function findSlotDown({ network, label, cursor, work }: Forest, node: number, below: number): number {
  const { firstSlot, head, residual } = network;
  const end = firstSlot[node + 1];
  let slot = cursor[node];
  while (slot < end && (label[head[slot]] !== below || residual[slot] === 0)) slot++;
  work.scans += slot - cursor[node] + 1;
  cursor[node] = slot;
  return slot < end ? slot : NONE;
}

function attach({ network, up, firstChild, next, previous }: Forest, node: number, slot: number): void {
  const parent = network.head[slot];
  const sibling = firstChild[parent];
  up[node] = slot;
  next[node] = sibling;
  previous[node] = NONE;
  if (sibling !== NONE) previous[sibling] = node;
  firstChild[parent] = node;
}

function detach({ network, up, firstChild, next, previous }: Forest, node: number): void {
  if (next[node] !== NONE) previous[next[node]] = previous[node];
  if (previous[node] !== NONE) next[previous[node]] = next[node];
  else firstChild[network.head[up[node]]] = next[node];
  up[node] = NONE;
}

/** Makes `start` the top of its tree, by turning the path to its root round, and hangs the tree from a slot. */
function hangFrom(forest: Forest, start: number, slot: number): void {
  const { head, twin } = forest.network;
  for (let node = start, upward = slot; ; ) {
    const old = forest.up[node];
    if (old !== NONE) detach(forest, node);
    attach(forest, node, upward);
    if (old === NONE) return;
    node = head[old];
    upward = twin[old];
  }
}

/** Pushes a former root's excess up to its new root. Where a slot fills, the tree splits and the rest stays behind. */
function pushExcess(forest: Forest, start: number): void {
  const { head, twin, residual } = forest.network;
  const { excess, up, work } = forest;
  let node = start;
  let amount = excess[start];
  excess[start] = 0;
  while (amount > 0 && up[node] !== NONE) {
    const slot = up[node];
    if (residual[slot] < amount) {
      excess[node] = amount - residual[slot];
      amount = residual[slot];
      detach(forest, node);
      addRoot(forest, node);
    }
    residual[slot] -= amount;
    residual[twin[slot]] += amount;
    work.pushes++;
    node = head[slot];
  }
  if (excess[node] <= 0 && excess[node] + amount > 0) addRoot(forest, node);
  excess[node] += amount;
}
