import { Bytes, bytes, Ints, ints } from "../arrays";
import { Records, records, Wide, wide } from "../records";

/** No height is above this, and no slot's cost is further from 0, so that their sums fit in 32 bits. */
export const RANGE = 1 << 29;

/** An arc as one of its ends sees it. */
@unmanaged
export class Slot {
  head: i32 = 0;
  room: i32 = 0;
  cost: i32 = 0;
  /** Twice the twin's number, plus 1 if the twin has room, so that a search backwards need not visit the other end. */
  link: i32 = 0;

  @inline
  set(head: i32, room: i32, cost: i32, twin: i32, twinRoom: i32): void {
    this.head = head;
    this.room = room;
    this.cost = cost;
    this.link = (twin << 1) | i32(twinRoom > 0);
  }

  /** The slot of the same arc at its other end. */
  @inline
  twin(): i32 {
    return this.link >> 1;
  }

  @inline
  twinHasRoom(): i32 {
    return this.link & 1;
  }
}

/**
 * A residual network with a pseudoflow, which obeys the capacities but need not balance. Its costs are
 * the reduced costs at the time when it was built, in units that suit ε, and its heights (negated potentials) start at 0.
 * A slot with room is admissible if its node is higher than its head by more than its cost, and is never so by more than ε.
 */
@unmanaged
export class Network {
  nodes: i32;
  /** Node v's slots are `first[v] .. first[v + 1] − 1`. */
  first: Ints;
  slots: Records<Slot>;
  /** The slot that each node tries first. */
  current: Ints;
  heights: Ints;
  excess: Wide<i64>;
  /** ε is 2 to this power. */
  epsilonBits: i32 = 0;
  /** The nodes that wait for their turn, first in first out. */
  queue: Ints;
  front: i32 = 0;
  waiting: i32 = 0;
  isWaiting: Bytes;
  /** The relabels since the last global update. */
  relabels: i32 = 0;
  /** No node may rise above this, since an arc that is not in the network could then become admissible. */
  ceiling: i32 = 0;
  /** Set when a node has to pass the ceiling, or some excess has no path to a deficit. */
  isSpent: bool = false;
  /** The buckets of a global update, as doubly linked lists. Other steps borrow these arrays of `nodes + 1` numbers. */
  ranks: Ints;
  buckets: Ints;
  after: Ints;
  before: Ints;

  constructor(nodes: i32, arcs: i32) {
    this.nodes = nodes;
    this.first = ints(nodes + 1);
    this.slots = records<Slot>(2 * arcs);
    this.current = ints(nodes);
    this.heights = ints(nodes);
    this.excess = wide<i64>(nodes);
    this.queue = ints(nodes);
    this.isWaiting = bytes(nodes);
    this.ranks = ints(nodes + 1);
    this.buckets = ints(nodes + 1);
    this.after = ints(nodes + 1);
    this.before = ints(nodes + 1);
    this.isWaiting.clear(nodes);
  }

  @inline
  send(node: i32, at: i32, amount: i32): void {
    const slot = this.slots[at];
    const twin = this.slots[slot.twin()];
    slot.room -= amount;
    twin.room += amount;
    slot.link |= i32(amount > 0);
    twin.link = (at << 1) | i32(slot.room > 0);
    this.excess[node] -= amount;
    this.excess[slot.head] += amount;
  }

  @inline
  enqueue(node: i32): void {
    if (this.isWaiting[node]) return;
    this.isWaiting[node] = 1;
    const place = this.front + this.waiting++;
    this.queue[place < this.nodes ? place : place - this.nodes] = node;
  }

  @inline
  dequeue(): i32 {
    const node = this.queue[this.front];
    if (++this.front === this.nodes) this.front = 0;
    this.waiting--;
    this.isWaiting[node] = 0;
    return node;
  }
}
