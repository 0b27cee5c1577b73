import { indexArcs } from "../network/residual.js";
import type { WeightedArcs } from "./adjacency.js";
import { type Arithmetic, lesser, type Whole, type Wholes } from "./weights.js";

const UNSEEN = -1;

/**
 * Many small flows in one network. An engine starts each run with a pass over all the arcs; this looks only as far
 * from the source as it must, and keeps the flow from one source to the next. The long way round a ring is then found
 * once, and each later source merely taps into it.
 */
export class Router {
  readonly #arithmetic: Arithmetic;
  readonly #firstSlot: Int32Array;
  readonly #head: Int32Array;
  readonly #twin: Int32Array;
  readonly #capacity: Wholes;
  readonly #residual: Wholes;
  /** How much each node will take in. */
  readonly #appetite: Wholes;
  /** The nodes whose slots or appetite `clear` must restore, each once. */
  readonly #touched: number[] = [];
  readonly #isTouched: Uint8Array;

  /** The last search: its nodes in order, their distances, and the slots by which it met an appetite. */
  readonly #queue: Int32Array;
  #reached = 0;
  readonly #level: Int32Array;
  readonly #exits: Int32Array;
  /** A node's slots before its cursor lead back to the source no more. */
  readonly #cursor: Int32Array;
  readonly #path: Int32Array;

  constructor(arcs: WeightedArcs) {
    const { arithmetic, nodeCount, units, twoWay } = arcs;
    const { firstSlot, head, twin, slotOf } = indexArcs(arcs, 0, 0);
    this.#arithmetic = arithmetic;
    this.#firstSlot = firstSlot;
    this.#head = head;
    this.#twin = twin;
    this.#capacity = arithmetic.zeros(head.length);
    for (let arc = 0; arc < slotOf.length; arc++) {
      this.#capacity[slotOf[arc]] = units[arc];
      if (twoWay?.[arc]) this.#capacity[twin[slotOf[arc]]] = units[arc];
    }
    this.#residual = this.#capacity.slice();
    this.#appetite = arithmetic.zeros(nodeCount);
    this.#isTouched = new Uint8Array(nodeCount);
    this.#queue = new Int32Array(nodeCount);
    this.#level = new Int32Array(nodeCount).fill(UNSEEN);
    this.#exits = new Int32Array(head.length);
    this.#cursor = new Int32Array(nodeCount);
    this.#path = new Int32Array(nodeCount + 1);
  }

  /**
   * Lets a node take in flow: any amount, as a sink, or up to what it has sent.
   * A later source then takes over part of its flow, and so has a flow to the sinks of its own.
   */
  accept(node: number, amount: Whole = this.#arithmetic.plenty): void {
    this.#appetite[node] = amount;
    this.#touch(node);
  }

  /** Sends up to `wanted` from a node that accepts nothing, and returns how much went. */
  send(source: number, wanted: Whole): Whole {
    let left = wanted;
    while (left > 0) {
      const exits = this.#search(source, left);
      if (exits === 0) break;
      for (let exit = 0; exit < exits && left > 0; exit++) left = this.#fill(this.#exits[exit], left);
    }
    return wanted - left;
  }

  /** After a `send` that fell short: the smallest source side of a minimum cut. Valid until the next `send`. */
  sourceSide(): Int32Array {
    return this.#queue.subarray(0, this.#reached);
  }

  /** Removes all flow and all appetites, in time that depends only on where they were. */
  clear(): void {
    for (const node of this.#touched) {
      for (let slot = this.#firstSlot[node]; slot < this.#firstSlot[node + 1]; slot++) {
        this.#residual[slot] = this.#capacity[slot];
      }
      this.#appetite[node] = this.#arithmetic.zero;
      this.#isTouched[node] = 0;
    }
    this.#touched.length = 0;
  }

  #touch(node: number): void {
    if (!this.#isTouched[node]) this.#touched.push(node);
    this.#isTouched[node] = 1;
  }

  /** Searches breadth first until the exits found could take what is wanted. Returns their number. */
  #search(source: number, wanted: Whole): number {
    const firstSlot = this.#firstSlot;
    const head = this.#head;
    const residual = this.#residual;
    const appetite = this.#appetite;
    const queue = this.#queue;
    const level = this.#level;
    for (let place = 0; place < this.#reached; place++) level[queue[place]] = UNSEEN;
    queue[0] = source;
    level[source] = 0;
    let reached = 1;
    let exits = 0;
    for (let read = 0, missing = wanted; read < reached && missing > 0; read++) {
      const node = queue[read];
      const next = level[node] + 1;
      this.#cursor[node] = firstSlot[node];
      for (let slot = firstSlot[node], end = firstSlot[node + 1]; slot < end; slot++) {
        if (!(residual[slot] > 0)) continue;
        const other = head[slot];
        const known = level[other];
        if (known !== UNSEEN && known !== next) continue;
        if (appetite[other] > 0) {
          this.#exits[exits++] = slot;
          missing -= lesser(residual[slot], appetite[other]);
          if (appetite[other] >= wanted) continue;
        }
        if (known === next) continue;
        level[other] = next;
        queue[reached++] = other;
      }
    }
    this.#reached = reached;
    return exits;
  }

  /** Sends all it can through one exit, along shortest paths that it traces back to the source. Returns what is left. */
  #fill(exit: number, wanted: Whole): Whole {
    const head = this.#head;
    const twin = this.#twin;
    const residual = this.#residual;
    const level = this.#level;
    const cursor = this.#cursor;
    const path = this.#path;
    let left = wanted;
    path[0] = exit;
    for (let length = 1; length > 0; ) {
      const node = head[twin[path[length - 1]]];
      if (level[node] === 0) {
        left -= this.#augment(length, left);
        if (!(left > 0 && residual[exit] > 0 && this.#appetite[head[exit]] > 0)) break;
        length = 1;
        continue;
      }
      const nearer = level[node] - 1;
      const end = this.#firstSlot[node + 1];
      let slot = cursor[node];
      while (slot < end && !(level[head[slot]] === nearer && residual[twin[slot]] > 0)) slot++;
      cursor[node] = slot;
      if (slot < end) path[length++] = twin[slot];
      else if (--length > 0) cursor[head[path[length]]]++;
    }
    return left;
  }

  #augment(length: number, most: Whole): Whole {
    const residual = this.#residual;
    const path = this.#path;
    const taker = this.#head[path[0]];
    let amount = lesser(most, this.#appetite[taker]);
    for (let step = 0; step < length; step++) amount = lesser(amount, residual[path[step]]);
    for (let step = 0; step < length; step++) {
      const back = this.#twin[path[step]];
      residual[path[step]] -= amount;
      residual[back] += amount;
      this.#touch(this.#head[back]);
    }
    this.#appetite[taker] -= amount;
    return amount;
  }
}
