import { Ints, ints } from "../arrays";
import { INDICES, inSlices, inSteps } from "../slices";

/** So many walks go in turn. Each step of a walk waits for a load, and the others fill that time. */
const WALKS = 16;
const STEPS = 64;

/**
 * Splits regular graphs of even degree in two. Edges are paired at each row (e with e ^ 1) and at each column; the pairs
 * link up into even cycles, whose edges alternate halves. Several walks cut the cycles into stretches, and wherever
 * one runs into a stretch, a union–find with parities records whether the two agree.
 */
@unmanaged
export class Halver {
  edges: Ints = changetype<Ints>(0);
  length: i32 = 0;
  /**
   * The edge paired with each at its column. A walk replaces that by the complement of a side: 2s for the edges that
   * stretch s puts in its first half, and 2s + 1 for the others.
   */
  partner: Ints;
  /** For each column, an edge without a partner yet, or −1. */
  waiting: Ints;
  /** For each stretch, a side that goes with its first: that side itself, or one of an earlier stretch. */
  joined: Ints;
  stretches: i32 = 0;
  /** Each walk's next edge, and the side that this edge is to join. A stretch has a walk in each direction. */
  walkEdge: Ints = ints(WALKS + 1);
  walkSide: Ints = ints(WALKS + 1);
  walks: i32 = 0;
  /** Every edge before this one has a side. */
  unvisited: i32 = 0;

  constructor(size: i32, mostEdges: i32) {
    this.partner = ints(mostEdges);
    this.waiting = ints(size).fill(-1, size);
    this.joined = ints(mostEdges >> 1);
  }

  /** Leaves two graphs of half the degree in place of one, one after the other. */
  halve(edges: Ints, length: i32): void {
    this.edges = edges;
    this.length = length;
    this.stretches = this.unvisited = 0;
    inSlices(this, length, INDICES, pairAtColumns);
    inSteps(this, walkOn);
    inSlices(this, this.stretches, INDICES, resolveStretches);
    inSlices(this, length >> 1, INDICES, separatePairs);
    edges.from(length >> 1).copy(this.partner, length >> 1);
  }
}

/** Pairs each column's edges in order of arrival, without a branch. */
function pairAtColumns(halver: Halver, from: i32, to: i32): void {
  const edges = halver.edges;
  const partner = halver.partner;
  const waiting = halver.waiting;
  for (let edge = from; edge < to; edge++) {
    const column = edges[edge];
    const other = waiting[column];
    const alone = other >> 31;
    partner[edge] = other;
    partner[other ^ ((other ^ edge) & alone)] = edge;
    waiting[column] = edge | ~alone;
  }
}

/** Moves every walk on by some steps. False when all the edges have sides. */
function walkOn(halver: Halver): bool {
  const partner = halver.partner;
  const walkEdge = halver.walkEdge;
  const walkSide = halver.walkSide;
  for (let step = 0; step < STEPS; step++) {
    if (halver.walks < WALKS && halver.unvisited < halver.length) startStretch(halver);
    for (let walk = halver.walks - 1; walk >= 0; walk--) {
      const edge = walkEdge[walk];
      const side = walkSide[walk];
      const next = partner[edge ^ 1];
      if (next < 0) {
        endWalk(halver, walk, ~next ^ 1);
        continue;
      }
      partner[edge] = ~side;
      partner[edge ^ 1] = ~side ^ 1;
      walkEdge[walk] = next;
    }
  }
  return halver.walks > 0 || halver.unvisited < halver.length;
}

function startStretch(halver: Halver): void {
  const partner = halver.partner;
  let edge = halver.unvisited;
  while (edge < halver.length && partner[edge] < 0) edge += 2;
  halver.unvisited = edge;
  if (edge === halver.length) return;
  const side = 2 * halver.stretches++;
  halver.joined[side >> 1] = side;
  for (let end = 0; end < 2; end++) {
    halver.walkEdge[halver.walks] = partner[edge + end];
    halver.walkSide[halver.walks++] = side + 1 - end;
    partner[edge + end] = ~(side + end);
  }
}

/** Ends a walk whose next edge is on the side `met` already. */
function endWalk(halver: Halver, walk: i32, met: i32): void {
  const own = rootOf(halver.joined, halver.walkSide[walk]);
  const other = rootOf(halver.joined, met);
  const later = max(own, other);
  halver.joined[later >> 1] = min(own, other) ^ (later & 1);
  const last = --halver.walks;
  halver.walkEdge[walk] = halver.walkEdge[last];
  halver.walkSide[walk] = halver.walkSide[last];
}

/** The earliest side known to go with this one. It halves the path on its way. */
function rootOf(joined: Ints, start: i32): i32 {
  let side = start;
  for (let above = joined[side >> 1]; above >> 1 !== side >> 1; above = joined[side >> 1]) {
    const beyond = joined[above >> 1] ^ (above & 1);
    joined[side >> 1] = beyond;
    side = beyond ^ (side & 1);
  }
  return side;
}

/** Points each stretch at its root. Earlier stretches point at theirs already. */
function resolveStretches(halver: Halver, from: i32, to: i32): void {
  const joined = halver.joined;
  for (let stretch = from; stretch < to; stretch++) {
    const above = joined[stretch];
    joined[stretch] = joined[above >> 1] ^ (above & 1);
  }
}

/** Keeps one edge of each row pair at the front of `edges`, and puts the other at the front of `partner`. */
function separatePairs(halver: Halver, from: i32, to: i32): void {
  const edges = halver.edges;
  const partner = halver.partner;
  const joined = halver.joined;
  for (let pair = from; pair < to; pair++) {
    const side = ~partner[2 * pair];
    const edge = 2 * pair + ((joined[side >> 1] ^ side) & 1);
    partner[pair] = edges[edge ^ 1];
    edges[pair] = edges[edge];
  }
}
