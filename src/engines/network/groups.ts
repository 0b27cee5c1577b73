import { identity } from "../../base/arrays.js";

/** Disjoint sets of nodes. */
export class Groups {
  readonly #parent: Int32Array;

  constructor(size: number) {
    this.#parent = identity(size);
  }

  join(node: number, other: number): void {
    const root = this.#rootOf(node);
    this.#parent[this.#rootOf(other)] = root;
  }

  /** Numbers the groups as they first come in `order`, so that neighbours lie close in memory. */
  numbered(order: Int32Array): { groupOf: Int32Array; count: number } {
    const groupOf = new Int32Array(order.length).fill(-1);
    let count = 0;
    for (let place = 0; place < order.length; place++) {
      const root = this.#rootOf(order[place]);
      if (groupOf[root] < 0) groupOf[root] = count++;
      groupOf[order[place]] = groupOf[root];
    }
    return { groupOf, count };
  }

  #rootOf(start: number): number {
    const parent = this.#parent;
    let node = start;
    while (parent[node] !== node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
