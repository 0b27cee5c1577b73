import { Bytes, bytes, Ints, ints } from "../arrays";
import { Records, records, Wide } from "../records";
import { Incidence } from "./incidence";
import { Potentials } from "./potentials";

/**
 * An arc outside the tree points the way in which it has room, so a full one is turned round and its cost negated.
 * Any arc with a negative reduced cost may then enter. The host writes these records, with a double as the cost.
 */
@unmanaged
export class Arc {
  tail: i32 = 0;
  head: i32 = 0;
  cost: i64 = 0;

  @inline
  otherEnd(node: i32): i32 {
    return this.tail === node ? this.head : this.tail;
  }
}

/** A node's place in the tree. The flow on the arc to its parent is kept here, where a walk round a cycle finds it. */
@unmanaged
export class Link {
  parent: i32 = 0;
  /** The number of the latest search that passed this node. */
  visit: i32 = 0;
  /** The room towards the parent, which is never 0: the tree is strongly feasible, and so pivots cannot cycle. */
  up: f64 = 0;
  /** The room from the parent. */
  down: f64 = 0;
  /** The arc to the parent, or −1 for an artificial one to the root. */
  arc: i32 = 0;
  /** The last node of its subtree in preorder. */
  last: i32 = 0;

  @inline
  set(parent: i32, arc: i32, up: f64, down: f64): void {
    this.parent = parent;
    this.arc = arc;
    this.up = up;
    this.down = down;
  }
}

/**
 * A spanning tree, outside which every arc is empty or full. Its amounts are whole and below 2^53.
 * It keeps neither depths nor sizes, since most pivots are degenerate (move no flow) and need not visit their cycle.
 */
@unmanaged
export class Basis {
  /** An artificial node, numbered after all the others. */
  root: i32;
  arcCount: i32;
  arcs: Records<Arc>;
  capacities: Wide<f64>;
  /** Flags the arcs that are turned round. */
  turned: Bytes;
  links: Records<Link>;
  /** They give every arc of the tree a reduced cost of 0. */
  potentials: Potentials;
  /** The nodes in preorder, as a ring, with some end markers among them. */
  next: Ints;
  previous: Ints;
  /** How many arcs the search for an entering arc compares at a time, and the arc at which the next search starts. */
  block: i32;
  cursor: i32 = 0;
  /** Counts the searches that mark nodes by their `visit`. */
  visits: i32 = 0;
  /** While entering arcs are scarce, the latest one, and else −1. */
  scarceNear: i32 = -1;
  /** The latest arc to leave the tree, or −1. */
  left: i32 = -1;
  /** Room for the nodes of the search near one of those arcs. */
  nearby: Ints;
  private lists: Incidence | null = null;

  constructor(nodes: i32, arcCount: i32, arcs: Records<Arc>, capacities: Wide<f64>, block: i32) {
    this.root = nodes;
    this.arcCount = arcCount;
    this.arcs = arcs;
    this.capacities = capacities;
    this.turned = bytes(arcCount);
    this.links = records<Link>(nodes + 1);
    this.potentials = new Potentials(nodes + 1, 2 * (nodes + 1));
    this.next = ints(2 * (nodes + 1)).fill(-1, 2 * (nodes + 1));
    this.previous = ints(2 * (nodes + 1));
    this.block = block;
    this.nearby = ints(block + 2);
    this.turned.clear(arcCount);
  }

  /** Each node's arcs, by the directions that they had at the first call. */
  incidence(): Incidence {
    if (!this.lists) this.lists = new Incidence(this);
    return this.lists as Incidence;
  }

  @inline
  reducedCost(arc: Arc): i64 {
    return arc.cost + this.potentials.at(arc.tail) - this.potentials.at(arc.head);
  }

  turn(index: i32): void {
    const arc = this.arcs[index];
    const tail = arc.tail;
    arc.tail = arc.head;
    arc.head = tail;
    arc.cost = -arc.cost;
    this.turned[index] ^= 1;
  }

  /**
   * Lists a node's end marker after `last`, the end of its subtree, and returns it. A marker is a leaf without an arc,
   * numbered after the root. It keeps the node's subtree from ending at the same place as that of its last child.
   */
  putEndMarker(node: i32, last: i32): i32 {
    const marker = this.root + 1 + node;
    if (this.next[marker] >= 0) this.chain(this.previous[marker], this.next[marker]);
    this.chain(marker, this.next[last]);
    this.chain(last, marker);
    return marker;
  }

  /** Makes `second` follow `first` in preorder. */
  @inline
  chain(first: i32, second: i32): void {
    this.potentials.cutAfter(first);
    this.next[first] = second;
    this.previous[second] = first;
  }
}
