// A first tree for thin networks, such as paths, ladders and stars. If every supply started on an artificial arc, each
// would need a pivot that involves much of the network. Here they are added up along a spanning forest in one pass.
import { Ints, ints } from "../arrays";
import { Wide } from "../records";
import { Basis } from "./basis";
import { Incidence } from "./incidence";

/** A network is thin if a breadth-first search takes this many times √nodes steps. A square grid takes at most 2. */
const THIN = 4;
/** A network is nearly a forest if at most one node in this many closes a cycle. */
const FOREST = 16;

/** The nodes in the order of a breadth-first search that ignores directions. */
@unmanaged
export class Levels {
  order: Ints;
  /** Each node's place in `order`, or −1 before it is reached. */
  places: Ints;
  count: i32 = 0;

  constructor(nodes: i32) {
    this.order = ints(nodes);
    this.places = ints(nodes).fill(-1, nodes);
  }

  @inline
  reach(node: i32): void {
    if (this.places[node] >= 0) return;
    this.places[node] = this.count;
    this.order[this.count++] = node;
  }

  /** Reaches the neighbours of the node at a place. Returns whether two of them come before it, and so close a cycle. */
  expand(basis: Basis, incidence: Incidence, place: i32): bool {
    const node = this.order[place];
    let parent = -1;
    let closesCycle = false;
    for (let side = 0; side < 2; side++) {
      const next = side ? incidence.nextIn : incidence.nextOut;
      for (let arc = (side ? incidence.firstIn : incidence.firstOut)[node]; arc >= 0; arc = next[arc]) {
        const other = basis.arcs[arc].otherEnd(node);
        this.reach(other);
        if (this.places[other] > place) continue;
        if (parent >= 0 && other !== parent) closesCycle = true;
        parent = other;
      }
    }
    return closesCycle;
  }
}

/** The order of the search if the network is thin or nearly a forest, and else null. */
export function levelsIfThin(basis: Basis, incidence: Incidence): Levels | null {
  const nodes = basis.root;
  const side = sqrt(f64(nodes));
  const levels = new Levels(nodes);
  let deepest = 0;
  let cycles = 0;
  for (let start = 0, read = 0; start < nodes; start++) {
    levels.reach(start);
    for (let depth = 1; read < levels.count; depth++) {
      const isWide = levels.count - read > side / 2;
      deepest = max(deepest, depth);
      for (const end = levels.count; read < end; read++) {
        if (isWide && cycles > read / FOREST) return null;
        cycles += i32(levels.expand(basis, incidence, read));
      }
    }
  }
  return deepest > THIN * side || cycles <= nodes / FOREST ? levels : null;
}

/**
 * From the last node of the search to the first, passes each node's excess or deficit on to nodes before it, and hangs
 * it from the one that takes the rest. `excesses` start as the supplies, and end as what is left for artificial arcs.
 */
export function hangOnLevels(basis: Basis, incidence: Incidence, levels: Levels, excesses: Wide<f64>): void {
  for (let place = basis.root - 1; place > 0; place--) {
    const node = levels.order[place];
    const sends = excesses[node] >= 0;
    const next = sends ? incidence.nextOut : incidence.nextIn;
    for (let index = (sends ? incidence.firstOut : incidence.firstIn)[node]; index >= 0; index = next[index]) {
      const other = basis.arcs[index].otherEnd(node);
      if (levels.places[other] > place) continue;
      const capacity = basis.capacities[index];
      const amount = min(abs(excesses[node]), capacity);
      excesses[node] -= sends ? amount : -amount;
      excesses[other] += sends ? amount : -amount;
      // A link needs room towards the parent.
      const up = sends ? capacity - amount : amount;
      if (excesses[node] === 0 && up > 0) {
        basis.links[node].set(other, index, up, capacity - up);
        break;
      }
      if (amount > 0) basis.turn(index);
    }
  }
}
