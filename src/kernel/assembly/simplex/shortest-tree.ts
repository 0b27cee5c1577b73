import { Ints, ints } from "../arrays";
import { Wide, wide } from "../records";
import { inSteps } from "../slices";
import { Basis } from "./basis";
import { Incidence } from "./incidence";

/** A binary heap of nodes by distance. A node whose distance falls is added again. */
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
 * Hangs each node on a short path to a demand, and sends the supplies along those paths as far as they fit. That saves a
 * pivot or more for each node. This is Dijkstra's search; with negative costs the paths need not be the shortest, and
 * any tree will do.
 */
@unmanaged
export class ShortestTree {
  basis: Basis;
  incidence: Incidence;
  heap: Heap;
  /** −Infinity for a node that is settled or has a demand. */
  distances: Wide<f64>;
  /** They start as the supplies, and end as what is left for artificial arcs. */
  excesses: Wide<f64>;
  /** The nodes that have their parent, nearest first. */
  settled: Ints;
  settledCount: i32 = 0;

  constructor(basis: Basis, incidence: Incidence, supplies: Wide<f64>) {
    this.basis = basis;
    this.incidence = incidence;
    this.excesses = supplies;
    this.settled = ints(basis.root);
    this.heap = new Heap(basis.root + basis.arcCount);
    this.distances = wide<f64>(basis.root);
    for (let node = 0; node < basis.root; node++) this.distances[node] = supplies[node] >= 0 ? Infinity : -Infinity;
    for (let node = 0; node < basis.root; node++) if (supplies[node] < 0) this.relaxArcsInto(node, 0);
  }

  grow(): void {
    inSteps(this, (tree: ShortestTree): bool => tree.settleNearest());
    while (this.settledCount > 0) this.sendToParent(this.settled[--this.settledCount]);
  }

  /** Returns false if no node is left. */
  private settleNearest(): bool {
    if (this.heap.size === 0) return false;
    const node = this.heap.takeNearest();
    const distance = this.distances[node];
    if (distance === -Infinity) return true;
    this.distances[node] = -Infinity;
    this.settled[this.settledCount++] = node;
    this.relaxArcsInto(node, distance);
    return true;
  }

  /** A link needs room towards the parent, so an arc that this fills leaves the tree. */
  private sendToParent(node: i32): void {
    const link = this.basis.links[node];
    const capacity = this.basis.capacities[link.arc];
    const amount = min(this.excesses[node], capacity);
    this.excesses[node] -= amount;
    this.excesses[link.parent] += amount;
    link.up = capacity - amount;
    link.down = amount;
    if (amount < capacity) return;
    this.basis.turn(link.arc);
    link.parent = -1;
  }

  private relaxArcsInto(node: i32, distance: f64): void {
    const basis = this.basis;
    const distances = this.distances;
    const nextIn = this.incidence.nextIn;
    for (let index = this.incidence.firstIn[node]; index >= 0; index = nextIn[index]) {
      const tail = basis.arcs[index].tail;
      const through = distance + f64(basis.arcs[index].cost);
      if (through >= distances[tail]) continue;
      distances[tail] = through;
      basis.links[tail].parent = node;
      basis.links[tail].arc = index;
      this.heap.add(tail, through);
    }
  }
}
