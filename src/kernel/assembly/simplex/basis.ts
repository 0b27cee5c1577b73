import { allocate, Bytes, bytes, Ints, ints } from "../arrays";

/** Records that lie side by side. */
@unmanaged
export class Records<Record> {
  @inline
  @operator("[]")
  get(index: i32): Record {
    return changetype<Record>(changetype<usize>(this) + usize(index) * offsetof<Record>());
  }
}

export function records<Record>(length: i32): Records<Record> {
  return changetype<Records<Record>>(allocate(usize(length) * offsetof<Record>()));
}

@unmanaged
export class Longs {
  @inline
  @operator("[]")
  get(index: i32): i64 {
    return load<i64>(changetype<usize>(this) + (usize(index) << 3));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i64): void {
    store<i64>(changetype<usize>(this) + (usize(index) << 3), value);
  }
}

export function longs(length: i32): Longs {
  return changetype<Longs>(allocate(usize(length) << 3));
}

/** An arc outside the tree points the way in which it has room, so a full one is turned round and its cost negated. */
@unmanaged
export class Arc {
  tail: i32 = 0;
  head: i32 = 0;
  cost: i64 = 0;
}

/** A node's place in the tree. The flow on the arc to its parent is kept here, where a walk round a cycle finds it. */
@unmanaged
export class Link {
  parent: i32 = 0;
  /** The nodes in its subtree, itself included. */
  size: i32 = 0;
  /** The room towards the parent, which is never 0: the tree is strongly feasible, and so pivots cannot cycle. */
  up: i64 = 0;
  /** The room from the parent. */
  down: i64 = 0;
  /** The arc to the parent, or −1 for an artificial one to the root. */
  arc: i32 = 0;
  /** The last node of its subtree in preorder. */
  last: i32 = 0;
}

/** A spanning tree, outside which every arc is empty or full. Its root is an extra node, number `nodes`. */
@unmanaged
export class Basis {
  nodes: i32;
  arcCount: i32;
  arcs: Records<Arc>;
  capacities: Longs;
  /** Flags the arcs that are turned round. */
  turned: Bytes;
  links: Records<Link>;
  /** They give every arc of the tree a reduced cost of 0. */
  potentials: Longs;
  /** The nodes in preorder, as a ring. */
  next: Ints;
  previous: Ints;
  /** Where the search for an entering arc goes on, and how many arcs it compares. */
  cursor: i32 = 0;
  block: i32 = 0;

  constructor(nodes: i32, arcCount: i32) {
    this.nodes = nodes;
    this.arcCount = arcCount;
    this.arcs = records<Arc>(arcCount);
    this.capacities = longs(arcCount);
    this.turned = bytes(arcCount);
    this.links = records<Link>(nodes + 1);
    this.potentials = longs(nodes + 1);
    this.next = ints(nodes + 1);
    this.previous = ints(nodes + 1);
  }

  @inline
  turn(index: i32): void {
    const arc = this.arcs[index];
    const tail = arc.tail;
    arc.tail = arc.head;
    arc.head = tail;
    arc.cost = -arc.cost;
    this.turned[index] ^= 1;
  }

  @inline
  chain(first: i32, second: i32): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
