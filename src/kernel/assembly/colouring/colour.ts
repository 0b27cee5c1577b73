import { Ints, ints } from "../arrays";
import { inSlices, LINES } from "../slices";
import { Halver } from "./euler";
import { matchFirstEdges } from "./matching";

/** Each halving leaves one part waiting, and a degree can be halved at most 31 times. */
const MOST_WAITING = 32;

/** A part of the graph that a matching is leaving or joining. */
@unmanaged
class Part {
  edges: Ints = changetype<Ints>(0);
  degree: i32 = 0;
  matching: Ints;

  constructor(readonly size: i32) {
    this.matching = ints(size);
  }

  /** Moves a perfect matching in front of the other edges, which stay in rows. */
  peel(edges: Ints, degree: i32): void {
    this.edges = edges;
    this.degree = degree;
    matchFirstEdges(edges, this.size, degree);
    inSlices(this, this.size, LINES, dropFirstEdges);
    edges.copy(this.matching, this.size);
  }

  /** The reverse: `edges` starts with a matching, which joins the rows behind it to make them `degree` long. */
  absorb(edges: Ints, degree: i32): void {
    this.edges = edges;
    this.degree = degree;
    this.matching.copy(edges, this.size);
    inSlices(this, this.size, LINES, appendMatchedEdges);
  }
}

/**
 * Colours the edges of a regular bipartite multigraph in place. Before, row r's columns start at `r × degree`;
 * after, perfect matching k starts at `k × size`. Even degrees are halved. An odd one takes back the last finished
 * colour, which costs only a copy. While there is none, it loses a matching instead, which has to be searched for.
 */
export function colourEdges(edges: Ints, size: i32, degree: i32): void {
  const halver = new Halver(size, size * degree);
  const part = new Part(size);
  // The part in hand has the colours from `first` to its end. The parts that wait follow it without a gap.
  const ends = ints(MOST_WAITING).fill(degree, 1);
  for (let first = 0, parts = 1; parts > 0; ) {
    const left = ends[parts - 1] - first;
    if (left === 1) {
      first++;
      parts--;
    } else if (left % 2 === 0) {
      halver.halve(edges.from(first * size), left * size);
      ends[parts++] = first + left / 2;
    } else if (first === 0) {
      part.peel(edges, left);
      first++;
    } else {
      first--;
      part.absorb(edges.from(first * size), left + 1);
    }
  }
}

/** From the last row back, since the edges move towards the end. */
function dropFirstEdges(part: Part, from: i32, to: i32): void {
  const degree = part.degree;
  for (let row = part.size - 1 - from; row >= part.size - to; row--) {
    const list = part.edges.from(row * degree);
    const moved = list.from(part.size - 1 - row);
    part.matching[row] = list[0];
    for (let position = degree - 1; position > 0; position--) moved[position] = list[position];
  }
}

function appendMatchedEdges(part: Part, from: i32, to: i32): void {
  const last = part.degree - 1;
  for (let row = from; row < to; row++) {
    const list = part.edges.from(part.size + row * last);
    const moved = part.edges.from(row * part.degree);
    for (let position = 0; position < last; position++) moved[position] = list[position];
    moved[last] = part.matching[row];
  }
}
