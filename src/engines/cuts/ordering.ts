import type { Adjacency } from "./adjacency.js";
import type { Whole, Wholes } from "./weights.js";

const UNSEEN = -1;
const READY = -2;
const TAKEN = -3;

/** A maximum adjacency order: each node is the one most heavily attached to those before it. */
export interface Ordering {
  readonly order: Int32Array;
  /** The weight of each node's edges to those before it. */
  readonly attachment: Wholes;
}

/**
 * Attachments count only up to `bound`, which spares the heap most of its work. `onInseparable` gets each edge that
 * leaves its far end attached by that much. No cut below the bound crosses such an edge (Nagamochi and Ibaraki).
 */
export function orderByAdjacency(
  { arithmetic, nodeCount, firstSlot, head, weight }: Adjacency,
  start: number,
  bound: Whole = arithmetic.infinity,
  onInseparable?: (node: number, other: number) => void,
): Ordering {
  const attachment = arithmetic.zeros(nodeCount);
  const heap = new NodeHeap(attachment);
  const { placeOf } = heap;
  // The nodes that have reached the bound wait here, in turn, behind those already taken.
  const order = new Int32Array(nodeCount);
  order[0] = start;
  for (let taken = 0, listed = 1, unseen = 0; taken < nodeCount; taken++) {
    if (taken === listed) {
      while (placeOf[unseen] === TAKEN) unseen++;
      order[listed++] = heap.size > 0 ? heap.pop() : unseen;
    }
    const node = order[taken];
    placeOf[node] = TAKEN;
    for (let slot = firstSlot[node], end = firstSlot[node + 1]; slot < end; slot++) {
      const other = head[slot];
      const place = placeOf[other];
      if (place === TAKEN) continue;
      attachment[other] += weight[slot];
      if (attachment[other] < bound) {
        heap.raise(other);
        continue;
      }
      onInseparable?.(node, other);
      if (place === READY) continue;
      if (place !== UNSEEN) heap.remove(place);
      placeOf[other] = READY;
      order[listed++] = other;
    }
  }
  return { order, attachment };
}

/**
 * A binary heap of nodes, the largest key first. Of equal keys the latest rises, so that the order keeps to one end of
 * a ring. Flows that follow it would otherwise go round again at each change of ends.
 */
class NodeHeap {
  size = 0;
  /** Negative for a node that is not in the heap. */
  readonly placeOf: Int32Array;
  readonly #nodes: Int32Array;
  readonly #keys: Wholes;

  constructor(keys: Wholes) {
    this.#keys = keys;
    this.#nodes = new Int32Array(keys.length);
    this.placeOf = new Int32Array(keys.length).fill(UNSEEN);
  }

  /** Adds a node, or moves it after its key has grown. */
  raise(node: number): void {
    this.#rise(node, this.placeOf[node] === UNSEEN ? this.size++ : this.placeOf[node]);
  }

  pop(): number {
    const top = this.#nodes[0];
    this.remove(0);
    return top;
  }

  remove(place: number): void {
    const nodes = this.#nodes;
    const keys = this.#keys;
    const size = --this.size;
    if (place === size) return;
    const last = nodes[size];
    let hole = place;
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && keys[nodes[child + 1]] > keys[nodes[child]]) child++;
      if (keys[nodes[child]] <= keys[last]) break;
      nodes[hole] = nodes[child];
      this.placeOf[nodes[hole]] = hole;
      hole = child;
    }
    this.#rise(last, hole);
  }

  #rise(node: number, place: number): void {
    const nodes = this.#nodes;
    const keys = this.#keys;
    let hole = place;
    for (let parent = (hole - 1) >> 1; hole > 0 && keys[nodes[parent]] <= keys[node]; parent = (hole - 1) >> 1) {
      nodes[hole] = nodes[parent];
      this.placeOf[nodes[hole]] = hole;
      hole = parent;
    }
    nodes[hole] = node;
    this.placeOf[node] = hole;
  }
}
