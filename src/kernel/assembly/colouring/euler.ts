import { Ints, ints } from "../arrays";
import { INDICES, inSlices } from "../slices";

/** The start of a cycle. It has a spare place in `leaves`, by which the pair that closed the cycle runs forward. */
const CLOSED = -1;

/**
 * Splits regular graphs of even degree in two. Each row's edges go in pairs, and a pair is a step between two columns.
 * If the steps are directed so that as many enter each column as leave it, their tails make one half and their heads
 * the other. Following Euler cycles would do that, but wait for a cache miss at every step. Instead one pass joins the
 * steps into trails as they come, keeping only the trails' ends. A pass back takes the trails apart again, and gives
 * each step and each remaining piece the direction of the whole.
 */
@unmanaged
export class Halver {
  edges: Ints = changetype<Ints>(0);
  pairs: i32 = 0;
  /** At most one trail ends at a column. This is the column at its other end, or the column itself if there is none. */
  farEnd: Ints;
  /** For each pair, the end of the trail that it made, on the side of its first edge. The pass back leaves its tail. */
  starts: Ints;
  /** In the pass back, 1 if the trail that ends at a column leaves it, and 0 if it enters. */
  leaves: Ints;

  constructor(size: i32, mostEdges: i32) {
    this.farEnd = ints(size);
    this.starts = ints(mostEdges >> 1);
    this.leaves = ints(size + 1)
      .fill(1, size + 1)
      .from(1);
    inSlices(this.farEnd, size, INDICES, (farEnd, from, to) => {
      for (let column = from; column < to; column++) farEnd[column] = column;
    });
  }

  /** Leaves two graphs of half the degree in place of one, one after the other. Every trail ends up closed. */
  halve(edges: Ints, length: i32): void {
    this.edges = edges;
    this.pairs = length >> 1;
    inSlices(this, this.pairs, INDICES, joinTrails);
    inSlices(this, this.pairs, INDICES, directPairs);
    edges.copy(this.starts, this.pairs);
  }
}

function joinTrails(halver: Halver, from: i32, to: i32): void {
  const edges = halver.edges;
  const farEnd = halver.farEnd;
  const starts = halver.starts;
  for (let pair = from; pair < to; pair++) {
    const first = edges[2 * pair];
    const second = edges[2 * pair + 1];
    if (first === second) {
      // A loop joins no trail. With this start, the pass back leaves its column as it is.
      starts[pair] = first;
      continue;
    }
    const start = farEnd[first];
    const finish = farEnd[second];
    farEnd[first] = first;
    farEnd[second] = second;
    if (start === second) {
      starts[pair] = CLOSED;
      continue;
    }
    starts[pair] = start;
    farEnd[start] = finish;
    farEnd[finish] = start;
  }
}

/** From the last pair back, so that the heads can go straight to the second half. */
function directPairs(halver: Halver, from: i32, to: i32): void {
  const leaves = halver.leaves;
  const end = halver.pairs - from;
  const last = halver.starts.from(halver.pairs - to);
  // Stepping through the arrays, with a pair in one word, lets V8 keep the whole loop in registers.
  let pairs = halver.edges.from(2 * end);
  let heads = halver.edges.from(halver.pairs + end);
  for (let starts = halver.starts.from(end); starts !== last; ) {
    pairs = pairs.from(-2);
    heads = heads.from(-1);
    starts = starts.from(-1);
    const isForward = leaves[starts[0]];
    const pair = load<u64>(changetype<usize>(pairs));
    leaves[i32(pair)] = isForward ^ 1;
    leaves[i32(pair >> 32)] = isForward;
    const headFirst = rotl<u64>(pair, isForward << 5);
    heads[0] = i32(headFirst);
    starts[0] = i32(headFirst >> 32);
  }
}
