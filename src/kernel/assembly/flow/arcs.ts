// The host keeps its arcs, and streams them through a small buffer: to count them, to list them, to add their
// capacities and to read their flows. They come in the same order each time, so nothing has to number them.
import { allocate, Doubles, Ints, ints } from "../arrays";

/** Where an arc leads if not to an entry. Below these, −3 − 2v is from the source to v, and −4 − 2v from v to the sink. */
export const IDLE = -1;
export const DIRECT = -2;
export const FIRST_OUTER = -3;

/** The arcs between two inner nodes, grouped by their lower end. The host reads the first six fields. */
@unmanaged
export class Arcs {
  /** The capacity from the source to inner nodes, from those to the sink, and straight from the source to the sink. */
  supply: f64 = 0;
  demand: f64 = 0;
  direct: f64 = 0;
  tails: Ints;
  heads: Ints;
  /** Flows come back in their place. */
  capacities: Doubles;
  nodeCount: i32;
  source: i32;
  sink: i32;
  mirrored: bool = false;
  groupStart: Ints;
  nextEntry: Ints;
  /** At first 2 × the higher end, plus 1 if the arc starts there. Then the address of the arc's slot, or 0. */
  entries: Ints;

  constructor(nodeCount: i32, source: i32, sink: i32, buffered: i32) {
    this.tails = ints(buffered);
    this.heads = ints(buffered);
    this.capacities = changetype<Doubles>(allocate(8 * buffered));
    this.nodeCount = nodeCount;
    this.source = source;
    this.sink = sink;
    const groupStart = ints(nodeCount + 1);
    memory.fill(changetype<usize>(groupStart), 0, 4 * usize(nodeCount + 1));
    this.groupStart = groupStart;
    this.nextEntry = ints(nodeCount + 1);
    this.entries = ints(0);
  }
}

export function openArcs(nodeCount: i32, source: i32, sink: i32, buffered: i32): Arcs {
  return new Arcs(nodeCount, source, sink, buffered);
}

export function countArcs(arcs: Arcs, length: i32): void {
  const source = arcs.source;
  const sink = arcs.sink;
  const tails = arcs.tails;
  const heads = arcs.heads;
  const counts = arcs.groupStart.from(1);
  for (let arc = 0; arc < length; arc++) {
    const tail = tails[arc];
    const head = heads[arc];
    if (tail === head || head === source || tail === sink) continue;
    if (tail !== source && head !== sink) {
      const low = min(tail, head);
      counts[low] += 1;
    } else if (head !== sink) arcs.supply += arcs.capacities[arc];
    else if (tail !== source) arcs.demand += arcs.capacities[arc];
    else arcs.direct += arcs.capacities[arc];
  }
}

/** After the count, makes the network its own mirror image: the host's tails are now heads, and its source the sink. */
export function mirror(arcs: Arcs): void {
  const source = arcs.source;
  arcs.source = arcs.sink;
  arcs.sink = source;
  arcs.supply = arcs.demand;
  arcs.mirrored = true;
}

export function makeGroups(arcs: Arcs): void {
  const start = arcs.groupStart;
  let sum = 0;
  for (let node = 1, last = arcs.nodeCount; node <= last; node++) {
    sum += start[node];
    start[node] = sum;
  }
  arcs.entries = ints(sum);
}

/** Comes before each pass over the arcs but the first. */
export function rewind(arcs: Arcs): void {
  arcs.nextEntry.copy(arcs.groupStart, arcs.nodeCount);
}

export function listArcs(arcs: Arcs, length: i32): void {
  const source = arcs.source;
  const sink = arcs.sink;
  const tails = arcs.mirrored ? arcs.heads : arcs.tails;
  const heads = arcs.mirrored ? arcs.tails : arcs.heads;
  const next = arcs.nextEntry;
  const entries = arcs.entries;
  for (let arc = 0; arc < length; arc++) {
    const tail = tails[arc];
    const head = heads[arc];
    if (tail === head || head === source || tail === sink || tail === source || head === sink) continue;
    const low = min(tail, head);
    const entry = next[low];
    entries[entry] = 2 * max(tail, head) + i32(tail > head);
    next[low] = entry + 1;
  }
}

/** Replaces each buffered tail by the arc's entry, or by what stands for an arc without one. */
export function locateArcs(arcs: Arcs, length: i32): Ints {
  const source = arcs.source;
  const sink = arcs.sink;
  const tails = arcs.mirrored ? arcs.heads : arcs.tails;
  const heads = arcs.mirrored ? arcs.tails : arcs.heads;
  const next = arcs.nextEntry;
  for (let arc = 0; arc < length; arc++) {
    const tail = tails[arc];
    const head = heads[arc];
    if (tail === head || head === source || tail === sink) {
      tails[arc] = IDLE;
    } else if (tail === source) {
      tails[arc] = head === sink ? DIRECT : FIRST_OUTER - 2 * head;
    } else if (head === sink) {
      tails[arc] = FIRST_OUTER - 2 * tail - 1;
    } else {
      const low = min(tail, head);
      const entry = next[low];
      next[low] = entry + 1;
      tails[arc] = entry;
    }
  }
  return tails;
}
