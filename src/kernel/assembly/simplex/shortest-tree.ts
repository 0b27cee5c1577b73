import { Ints, ints } from "../arrays";
import { Wide, wide } from "../records";
import { Basis } from "./basis";

/** Nodes by distance. One that comes nearer is added again. */
@unmanaged
class Heap {
  size: i32 = 0;
  keys: Wide<f64>;
  nodes: Ints;

  constructor(room: i32) {
    this.keys = wide<f64>(room);
    this.nodes = ints(room);
  }

  @inline
  put(place: i32, node: i32, key: f64): void {
    this.keys[place] = key;
    this.nodes[place] = node;
  }

  add(node: i32, key: f64): void {
    let place = this.size++;
    for (; place > 0 && this.keys[(place - 1) >> 1] > key; place = (place - 1) >> 1) {
      this.put(place, this.nodes[(place - 1) >> 1], this.keys[(place - 1) >> 1]);
    }
    this.put(place, node, key);
  }

  takeNearest(): i32 {
    const nearest = this.nodes[0];
    const size = --this.size;
    const key = this.keys[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      child += i32(this.keys[child + 1] < this.keys[child]);
      if (this.keys[child] >= key) break;
      this.put(place, this.nodes[child], this.keys[child]);
      place = child;
    }
    this.put(place, this.nodes[size], key);
    return nearest;
  }
}

/**
 * Hangs each node without a supply on a short path to a demand, which saves a pivot or more for each of them.
 * This is Dijkstra's search; with negative costs the paths need not be the shortest, and any tree will do.
 */
export function hangOnShortestPaths(basis: Basis, supplies: Wide<f64>): void {
  const nodes = basis.root;
  const firstInto = ints(nodes).fill(-1, nodes);
  const nextInto = ints(basis.arcCount);
  for (let index = 0; index < basis.arcCount; index++) {
    const arc = basis.arcs[index];
    if (basis.capacities[index] === 0 || supplies[arc.tail] !== 0) continue;
    nextInto[index] = firstInto[arc.head];
    firstInto[arc.head] = index;
  }
  const heap = new Heap(nodes + basis.arcCount);
  // A settled node's distance is −Infinity.
  const distances = wide<f64>(nodes);
  const exits = ints(nodes).fill(-1, nodes);
  for (let node = 0; node < nodes; node++) {
    distances[node] = supplies[node] < 0 ? 0 : Infinity;
    if (supplies[node] < 0) heap.add(node, 0);
  }
  while (heap.size > 0) {
    const node = heap.takeNearest();
    const distance = distances[node];
    if (distance === -Infinity) continue;
    distances[node] = -Infinity;
    if (exits[node] >= 0) hang(basis, node, exits[node]);
    for (let index = firstInto[node]; index >= 0; index = nextInto[index]) {
      const arc = basis.arcs[index];
      if (distance + arc.cost >= distances[arc.tail]) continue;
      distances[arc.tail] = distance + arc.cost;
      exits[arc.tail] = index;
      heap.add(arc.tail, distance + arc.cost);
    }
  }
}

/** Moves a leaf from the root to the head of one of its arcs. */
function hang(basis: Basis, node: i32, index: i32): void {
  const arc = basis.arcs[index];
  const link = basis.links[node];
  link.parent = arc.head;
  link.arc = index;
  link.up = basis.capacities[index];
  basis.potentials[node] = basis.potentials[arc.head] - arc.cost;
  basis.chain(basis.previous[node], basis.next[node]);
  basis.chain(node, basis.next[arc.head]);
  basis.chain(arc.head, node);
}
