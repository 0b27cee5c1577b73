import { Basis } from "./basis";

/** Entering arcs are scarce once the search for one has passed more than one arc in this many. */
const SCARCE = 8;

/**
 * An arc of negative reduced cost, or −1. Along a ring or a ladder, each pivot may make just one more such arc, next to
 * the entering or the leaving one. Block search would pass all the arcs for each, so while they are scarce
 * those neighbourhoods are tried first.
 */
export function findEntering(basis: Basis): i32 {
  if (basis.scarceNear >= 0) {
    basis.scarceNear = searchNear(basis, basis.scarceNear);
    if (basis.scarceNear < 0 && basis.left >= 0) basis.scarceNear = searchNear(basis, basis.left);
  }
  return basis.scarceNear >= 0 ? basis.scarceNear : searchBlocks(basis);
}

/** The first arc of negative reduced cost that a breadth-first search from an arc meets within a block's worth, or −1. */
function searchNear(basis: Basis, from: i32): i32 {
  const incidence = basis.incidence();
  const queue = basis.nearby;
  const visit = ++basis.visits;
  queue[0] = basis.arcs[from].tail;
  queue[1] = basis.arcs[from].head;
  basis.links[queue[0]].visit = basis.links[queue[1]].visit = visit;
  for (let read = 0, write = 2, left = basis.block; read < write; read++) {
    const node = queue[read];
    for (let side = 0; side < 2; side++) {
      const next = side ? incidence.nextIn : incidence.nextOut;
      for (let index = (side ? incidence.firstIn : incidence.firstOut)[node]; index >= 0; index = next[index]) {
        if (left-- === 0) return -1;
        const arc = basis.arcs[index];
        if (basis.reducedCost(arc) < 0) return index;
        const other = arc.otherEnd(node);
        if (basis.links[other].visit !== visit) queue[write++] = other;
        basis.links[other].visit = visit;
      }
    }
  }
  return -1;
}

/** Block search: the arc of least reduced cost in the next block that has a negative one, or −1. */
function searchBlocks(basis: Basis): i32 {
  let best = -1;
  let start = basis.cursor;
  let seen = 0;
  while (seen < basis.arcCount && best < 0) {
    const end = min(start + basis.block, basis.arcCount);
    best = basis.potentials.hasRuns() ? bestByRuns(basis, start, end) : bestIn(basis, start, end);
    seen += end - start;
    start = end === basis.arcCount ? 0 : end;
  }
  basis.cursor = start;
  if (seen > max(basis.block, basis.arcCount / SCARCE)) basis.scarceNear = best;
  basis.potentials.notePriced(seen);
  return best;
}

/** The arc from `start` to `end − 1` whose reduced cost is least and negative, or −1. There must be no runs. */
function bestIn(basis: Basis, start: i32, end: i32): i32 {
  const arcs = basis.arcs;
  const own = basis.potentials.own;
  let best = -1;
  let least: i64 = 0;
  for (let index = start; index < end; index++) {
    const arc = arcs[index];
    const reduced = arc.cost + own[arc.tail] - own[arc.head];
    if (reduced >= least) continue;
    least = reduced;
    best = index;
  }
  return best;
}

/** The same with the offsets of the runs, which takes half as long again. */
function bestByRuns(basis: Basis, start: i32, end: i32): i32 {
  const arcs = basis.arcs;
  const own = basis.potentials.own;
  const runOf = basis.potentials.runOf;
  const offsets = basis.potentials.offsets;
  let best = -1;
  let least: i64 = 0;
  for (let index = start; index < end; index++) {
    const arc = arcs[index];
    const reduced = arc.cost + own[arc.tail] - own[arc.head] + offsets[runOf[arc.tail]] - offsets[runOf[arc.head]];
    if (reduced >= least) continue;
    least = reduced;
    best = index;
  }
  return best;
}
