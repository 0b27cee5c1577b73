import { Records, Wide } from "../records";
import { Arc, Basis } from "./basis";
import { hangOnShortestPaths } from "./shortest-tree";

/**
 * Every supply starts on an artificial arc to the root, and every demand on one from it. The latter cost `penalty`,
 * more than any path, so that they end up carrying only what the network cannot.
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
  let idle = 0;
  for (let node = 0; node <= nodes; node++) {
    const link = basis.links[node];
    const supply = node < nodes ? supplies[node] : 0;
    link.parent = node < nodes ? basis.root : -1;
    link.visit = 0;
    link.up = supply < 0 ? -supply : Infinity;
    link.down = supply < 0 ? Infinity : supply;
    link.arc = -1;
    link.last = node;
    basis.potentials[node] = supply < 0 ? penalty : 0;
    basis.chain(node, node < nodes ? node + 1 : 0);
    idle += i32(supply === 0);
  }
  if (4 * idle > nodes) hangOnShortestPaths(basis, supplies);
  // Backwards in preorder, a node's last child comes first, and after all its own descendants.
  for (let node = basis.previous[basis.root]; node !== basis.root; node = basis.previous[node]) {
    const parent = basis.links[node].parent;
    if (basis.links[parent].last === parent) basis.links[parent].last = basis.links[node].last;
  }
  return basis;
}

/** Writes each arc's flow over its capacity, and the potentials. Returns whether all the supplies are carried. */
export function readFlow(basis: Basis, potentials: Wide<f64>): bool {
  const flows = basis.capacities;
  for (let arc = 0; arc < basis.arcCount; arc++) if (!basis.turned[arc]) flows[arc] = 0;
  let feasible = true;
  for (let node = 0; node < basis.root; node++) {
    const link = basis.links[node];
    potentials[node] = basis.potentials[node];
    if (link.arc >= 0) {
      const pointsUp = i32(basis.arcs[link.arc].tail === node) !== basis.turned[link.arc];
      flows[link.arc] = pointsUp ? link.down : link.up;
    } else if (min(link.up, link.down) > 0) {
      feasible = false;
    }
  }
  return feasible;
}
