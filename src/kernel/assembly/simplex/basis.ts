import { Bytes, bytes, Ints, ints } from "../arrays";
import { Records, records, Wide, wide } from "../records";

/**
 * An arc outside the tree points the way in which it has room, so a full one is turned round and its cost negated.
 * Any arc with a negative reduced cost may then enter. The host writes these records.
 */
@unmanaged
export class Arc {
  tail: i32 = 0;
  head: i32 = 0;
  cost: f64 = 0;

  @inline
  reducedCost(potentials: Wide<f64>): f64 {
    return potentials[this.tail] - potentials[this.head] + this.cost;
  }

  /** 1 if the reduced cost is below the limit, and else 0. */
  @inline
  isBelow(limit: f64, potentials: Wide<f64>): i32 {
    return i32(this.reducedCost(potentials) < limit);
  }
}

/** A node's place in the tree. The flow on the arc to its parent is kept here, where a walk round a cycle finds it. */
@unmanaged
export class Link {
  parent: i32 = 0;
  /** The latest search for an apex that came by. */
  visit: i32 = 0;
  /** The room towards the parent, which is never 0: the tree is strongly feasible, and so pivots cannot cycle. */
  up: f64 = 0;
  /** The room from the parent. */
  down: f64 = 0;
  /** The arc to the parent, or −1 for an artificial one to the root. */
  arc: i32 = 0;
  /** The last node of its subtree in preorder. */
  last: i32 = 0;
}

/**
 * A spanning tree, outside which every arc is empty or full. All its numbers are whole and below 2^53.
 * It keeps neither depths nor sizes, since most pivots move no flow and can then leave most of their cycle unvisited.
 */
@unmanaged
export class Basis {
  /** An extra node, whose number is that of the others. */
  root: i32;
  arcCount: i32;
  arcs: Records<Arc>;
  capacities: Wide<f64>;
  /** Flags the arcs that are turned round. */
  turned: Bytes;
  links: Records<Link>;
  /** They give every arc of the tree a reduced cost of 0. */
  potentials: Wide<f64>;
  /** The nodes in preorder, as a ring. */
  next: Ints;
  previous: Ints;
  /** How many arcs the search for an entering one compares, and where it goes on. */
  block: i32;
  cursor: i32 = 0;
  visits: i32 = 0;

  constructor(nodes: i32, arcCount: i32, arcs: Records<Arc>, capacities: Wide<f64>, block: i32) {
    this.root = nodes;
    this.arcCount = arcCount;
    this.arcs = arcs;
    this.capacities = capacities;
    this.turned = bytes(arcCount);
    this.links = records<Link>(nodes + 1);
    this.potentials = wide<f64>(nodes + 1);
    this.next = ints(nodes + 1);
    this.previous = ints(nodes + 1);
    this.block = block;
    this.turned.clear(arcCount);
  }

  turn(index: i32): void {
    const arc = this.arcs[index];
    const tail = arc.tail;
    arc.tail = arc.head;
    arc.head = tail;
    arc.cost = -arc.cost;
    this.turned[index] ^= 1;
  }

  /** Makes `second` follow `first` in preorder. */
  @inline
  chain(first: i32, second: i32): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
