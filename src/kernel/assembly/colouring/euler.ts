import { Ints, ints } from "../arrays";
import { INDICES, inSlices } from "../slices";

/** The end that a column without an open trail holds. Its trail is −1, whose link is a spare place. */
const NO_END = -1;

/**
 * Splits regular graphs of even degree in two. Each row's edges go in pairs, and a pair is a step between two columns.
 * If the steps are directed so that as many enter each column as leave it, their tails make one half and their heads
 * the other. Following Euler cycles would do that, but wait for a cache miss at every step. Instead one pass joins the
 * steps into trails as they come, keeping only the trails' ends, and a pass back directs each as its trail requires.
 */
@unmanaged
export class Halver {
  edges: Ints = changetype<Ints>(0);
  pairs: i32 = 0;
  /**
   * Two numbers for each column, where at most one trail ends: the column at the trail's other end, or itself, and
   * which end this is. Pair t makes trail t, with the end 2t on the side of its first edge and 2t + 1 on the other.
   */
  ends: Ints;
  /** For each trail, twice the later one that it became part of, or twice itself, plus 1 if it runs against that. */
  links: Ints;

  constructor(size: i32, mostEdges: i32) {
    this.ends = ints(2 * size);
    this.links = ints((mostEdges >> 1) + 1).from(1);
    inSlices(this.ends, size, INDICES, closeAll);
  }

  /** Leaves two graphs of half the degree in place of one, one after the other. Every trail ends up closed. */
  halve(edges: Ints, length: i32): void {
    this.edges = edges;
    this.pairs = length >> 1;
    inSlices(this, this.pairs, INDICES, joinTrails);
    inSlices(this, this.pairs, INDICES, directPairs);
    inSlices(this, this.pairs, INDICES, collectTails);
  }
}

function closeAll(ends: Ints, from: i32, to: i32): void {
  for (let column = from; column < to; column++) setEnd(ends, column, column, NO_END);
}

function setEnd(ends: Ints, column: i32, far: i32, end: i32): void {
  const place = changetype<usize>(ends) + (usize(column) << 3);
  store<i32>(place, far);
  store<i32>(place, end, 4);
}

function joinTrails(halver: Halver, from: i32, to: i32): void {
  const edges = halver.edges;
  const ends = halver.ends;
  const links = halver.links;
  for (let pair = from; pair < to; pair++) {
    const trail = 2 * pair;
    const first = edges[trail];
    const second = edges[trail + 1];
    links[pair] = trail;
    if (first === second) continue;
    const start = ends[2 * first];
    const arriving = ends[2 * first + 1];
    const finish = ends[2 * second];
    const leaving = ends[2 * second + 1];
    links[arriving >> 1] = trail | (~arriving & 1);
    links[leaving >> 1] = trail | (leaving & 1);
    setEnd(ends, first, first, NO_END);
    setEnd(ends, second, second, NO_END);
    if (start === second) continue;
    setEnd(ends, start, finish, trail);
    setEnd(ends, finish, start, trail + 1);
  }
}

/** From the last pair back. Its head goes to the second half, and its link becomes twice its tail, plus 1 if reversed. */
function directPairs(halver: Halver, from: i32, to: i32): void {
  const edges = halver.edges;
  const links = halver.links;
  const heads = edges.from(halver.pairs);
  for (let pair = halver.pairs - 1 - from, last = halver.pairs - to; pair >= last; pair--) {
    const link = links[pair];
    const reversed = (links[link >> 1] ^ link) & 1;
    const tail = 2 * pair + reversed;
    links[pair] = 2 * edges[tail] + reversed;
    heads[pair] = edges[tail ^ 1];
  }
}

function collectTails(halver: Halver, from: i32, to: i32): void {
  const edges = halver.edges;
  const links = halver.links;
  let pair = from;
  for (; pair + 4 <= to; pair += 4) {
    const four = v128.load(changetype<usize>(links.from(pair)));
    v128.store(changetype<usize>(edges.from(pair)), i32x4.shr_u(four, 1));
  }
  for (; pair < to; pair++) edges[pair] = links[pair] >> 1;
}
