import { ints } from "../arrays";
import { Records, Wide } from "../records";
import { INDICES, inSlices } from "../slices";
import { Arc, Basis } from "./basis";
import { ShortestTree } from "./shortest-tree";
import { hangOnLevels, levelsIfThin } from "./thin-start";

/** A network with more arcs a node is not searched for being thin. */
const SPARSE = 8;
/** So few demands are quickly served even round long cycles, and shortest paths are the better start. */
const FEW_DEMANDS = 16;

/**
 * The first basis, by the big-M method: a supply starts on an artificial arc to the root, and a demand on one from it.
 * The latter cost `penalty`, more than any path, so that they end up carrying only what the network cannot.
 */
export function startBasis(
  nodes: i32,
  arcCount: i32,
  arcs: Records<Arc>,
  capacities: Wide<f64>,
  supplies: Wide<f64>,
  penalty: f64,
  block: i32,
): Basis {
  const basis = new Basis(nodes, arcCount, arcs, capacities, block);
  inSlices(basis, arcCount, INDICES, prepareArcs);
  for (let node = 0; node <= nodes; node++) {
    basis.links[node].set(-1, -1, Infinity, 0);
    basis.links[node].visit = 0;
  }
  hangOnRealArcs(basis, supplies);
  for (let node = 0; node < nodes; node++) {
    const link = basis.links[node];
    const supply = supplies[node];
    if (link.parent >= 0) continue;
    link.set(basis.root, -1, supply < 0 ? -supply : Infinity, supply < 0 ? Infinity : supply);
  }
  listInPreorder(basis, i64(penalty));
  return basis;
}

/** Makes the costs integers. An arc without capacity becomes a free loop, which never enters. */
function prepareArcs(basis: Basis, from: i32, to: i32): void {
  for (let index = from; index < to; index++) {
    const arc = basis.arcs[index];
    const isOpen = basis.capacities[index] > 0;
    arc.cost = isOpen ? i64(reinterpret<f64>(arc.cost)) : 0;
    if (!isOpen) arc.head = arc.tail;
  }
}

/** Gives a parent to the nodes for which a good one is quickly found. */
function hangOnRealArcs(basis: Basis, supplies: Wide<f64>): void {
  let demands = 0;
  let terminals = 0;
  for (let node = 0; node < basis.root; node++) {
    demands += i32(supplies[node] < 0);
    terminals += i32(supplies[node] !== 0);
  }
  // The search for shortest paths pays if the paths are long: if demands are rare, or many nodes only pass flow on.
  const wantsPaths = demands > 0 && (demands < basis.root / 4 || basis.root - terminals > basis.root / 4);
  const mayBeThin = demands > FEW_DEMANDS && basis.arcCount / SPARSE <= basis.root;
  if (!wantsPaths && !mayBeThin) return;
  const incidence = basis.incidence();
  const levels = mayBeThin ? levelsIfThin(basis, incidence) : null;
  if (levels) hangOnLevels(basis, incidence, levels, supplies);
  else if (wantsPaths) new ShortestTree(basis, incidence, supplies).grow();
}

/** Derives the preorder, each subtree's last node and the potentials from the links. */
function listInPreorder(basis: Basis, penalty: i64): void {
  const links = basis.links;
  const root = basis.root;
  const potentials = basis.potentials.own;
  const firstChild = ints(root + 1).fill(-1, root + 1);
  const sibling = ints(root);
  for (let node = root - 1; node >= 0; node--) {
    sibling[node] = firstChild[links[node].parent];
    firstChild[links[node].parent] = node;
  }
  potentials[root] = 0;
  let latest = root;
  for (let node = root; node >= 0; ) {
    const child = firstChild[node];
    if (child < 0) {
      links[node].last = latest;
      node = links[node].parent;
      continue;
    }
    firstChild[node] = sibling[child];
    const link = links[child];
    if (link.arc < 0) potentials[child] = link.down === Infinity ? penalty : 0;
    else if (basis.arcs[link.arc].tail === child) potentials[child] = potentials[node] - basis.arcs[link.arc].cost;
    else potentials[child] = potentials[node] + basis.arcs[link.arc].cost;
    basis.chain(latest, child);
    node = latest = child;
  }
  basis.chain(latest, root);
}

/** Writes each arc's flow over its capacity, and the potentials. Returns whether all the supplies are carried. */
export function readFlow(basis: Basis, potentials: Wide<f64>): bool {
  const flows = basis.capacities;
  inSlices(basis, basis.arcCount, INDICES, clearEmptyArcs);
  let feasible = true;
  for (let node = 0; node < basis.root; node++) {
    const link = basis.links[node];
    potentials[node] = f64(basis.potentials.at(node));
    if (link.arc >= 0) {
      const pointsUp = i32(basis.arcs[link.arc].tail === node) !== basis.turned[link.arc];
      flows[link.arc] = pointsUp ? link.down : link.up;
    } else if (min(link.up, link.down) > 0) {
      feasible = false;
    }
  }
  return feasible;
}

function clearEmptyArcs(basis: Basis, from: i32, to: i32): void {
  for (let arc = from; arc < to; arc++) if (!basis.turned[arc]) basis.capacities[arc] = 0;
}
