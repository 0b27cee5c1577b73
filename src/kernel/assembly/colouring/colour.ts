import { bytes, Ints, ints } from "../arrays";
import { halve } from "./euler";
import { Matcher } from "./matching";

/** Each halving leaves one part waiting, and a degree can be halved at most 31 times. */
const MOST_WAITING = 32;

/**
 * Colours the edges of a regular bipartite multigraph in place. Before, row r's columns start at `r × degree`;
 * after, perfect matching k starts at `k × size`. Even degrees are halved, and odd ones lose a matching.
 */
export function colourEdges(edges: Ints, size: i32, degree: i32): void {
  const matcher = new Matcher(size);
  const waiting = ints(size).fill(-1, size);
  const choice = bytes((size * degree) >> 1);
  const partner = ints(size * degree);
  // The parts still to colour, each as its first colour and its degree.
  const firsts = ints(MOST_WAITING).fill(0, 1);
  const degrees = ints(MOST_WAITING).fill(degree, 1);
  for (let parts = 1; parts > 0; ) {
    const first = firsts[--parts];
    const part = edges.from(first * size);
    for (let left = degrees[parts]; left > 1; left >>= 1) {
      if (left & 1) matcher.peel(part, left--);
      halve(part, size * left, partner, waiting, choice);
      firsts[parts] = first + (left >> 1);
      degrees[parts++] = left >> 1;
    }
  }
}
