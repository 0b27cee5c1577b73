import { Doubles, Ints } from "../arrays";
import { Basis } from "./basis";

const ENDLESS: i64 = 1 << 62;

export function loadBasis(
  nodes: i32,
  arcCount: i32,
  tails: Ints,
  heads: Ints,
  capacities: Doubles,
  costs: Doubles,
  supplies: Doubles,
): Basis {
  const basis = new Basis(nodes, arcCount);
  let sum: f64 = 0;
  let largest: f64 = 0;
  for (let index = 0; index < arcCount; index++) {
    const arc = basis.arcs[index];
    arc.tail = tails[index];
    arc.head = heads[index];
    arc.cost = i64(costs[index]);
    basis.capacities[index] = i64(capacities[index]);
    sum += abs(costs[index]);
    largest = max(largest, abs(costs[index]));
  }
  basis.turned.clear(arcCount);
  basis.block = max(10, i32(sqrt(f64(arcCount))));
  const penalty = i64(min(sum, largest * f64(nodes))) + 1;
  for (let node = 0; node < nodes; node++) {
    const link = basis.links[node];
    const supply = i64(supplies[node]);
    link.parent = nodes;
    link.size = 1;
    link.arc = -1;
    link.last = node;
    link.up = supply < 0 ? -supply : ENDLESS;
    link.down = supply < 0 ? ENDLESS : supply;
    basis.potentials[node] = supply < 0 ? penalty : 0;
    basis.chain(node, node + 1);
  }
  const root = basis.links[nodes];
  root.parent = -1;
  root.size = nodes + 1;
  root.last = max(nodes - 1, 0);
  basis.potentials[nodes] = 0;
  basis.chain(nodes, 0);
  return basis;
}

export function readFlow(basis: Basis, flows: Doubles, potentials: Doubles): bool {
  for (let arc = 0; arc < basis.arcCount; arc++) flows[arc] = basis.turned[arc] ? f64(basis.capacities[arc]) : 0;
  let feasible = true;
  for (let node = 0; node < basis.nodes; node++) {
    const link = basis.links[node];
    potentials[node] = f64(basis.potentials[node] - basis.potentials[basis.nodes]);
    if (link.arc < 0) feasible = feasible && min(link.up, link.down) === 0;
    else
      flows[link.arc] = f64(i32(basis.arcs[link.arc].tail === node) !== basis.turned[link.arc] ? link.down : link.up);
  }
  return feasible;
}
