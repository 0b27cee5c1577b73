import { Ints, ints } from "../arrays";
import { inSlices, LINES } from "../slices";

const FREE = -1;

/** Finds a perfect matching in a regular bipartite multigraph. A matched row has its matched edge first. */
@unmanaged
class Matcher {
  /** The row matched to each column. */
  mate: Ints;
  /** The position by which the current walk last left each row. */
  exit: Ints;
  unmatched: Ints;
  unmatchedCount: i32 = 0;
  /** A linear congruential generator with a fixed seed, so that the same input gives the same answer. */
  random: u64 = 1;

  constructor(
    readonly edges: Ints,
    size: i32,
    readonly degree: i32,
  ) {
    this.mate = ints(size).fill(FREE, size);
    this.exit = ints(size);
    this.unmatched = ints(size);
  }

  @inline
  draw(bound: i32): i32 {
    this.random = this.random * 0xd1342543 + 0x9e3779b9;
    return i32(((this.random >>> 32) * u64(bound)) >>> 32);
  }

  /** The position of a row's first edge to a free column, or the degree if it has none. */
  @inline
  findFree(row: i32): i32 {
    const list = this.edges.from(row * this.degree);
    const mate = this.mate;
    const degree = this.degree;
    let position = 0;
    while (position < degree && mate[list[position]] !== FREE) position++;
    return position;
  }

  /** Matches a row by its edge at `position`, and returns the row that had that column. */
  @inline
  take(row: i32, position: i32): i32 {
    const list = this.edges.from(row * this.degree);
    const column = list[position];
    const previous = this.mate[column];
    list[position] = list[0];
    list[0] = column;
    this.mate[column] = row;
    return previous;
  }
}

/**
 * Reorders each row so that the first edges form a perfect matching. Alternating random walks (Goel, Kapralov and
 * Khanna) need O(n log n) steps in expectation, whatever the degree and however long the shortest paths are.
 * A walk looks at all the columns of each row that it passes. Their cache misses overlap, and it ends much sooner.
 */
export function matchFirstEdges(edges: Ints, size: i32, degree: i32): void {
  const matcher = new Matcher(edges, size, degree);
  inSlices(matcher, size, LINES, matchDirectly);
  inSlices(matcher, matcher.unmatchedCount, 1, augment);
}

function matchDirectly(matcher: Matcher, from: i32, to: i32): void {
  const degree = matcher.degree;
  for (let row = from; row < to; row++) {
    const position = matcher.findFree(row);
    if (position < degree) matcher.take(row, position);
    else matcher.unmatched[matcher.unmatchedCount++] = row;
  }
}

/** The bound holds for a start that is uniform among the unmatched rows. */
function augment(matcher: Matcher, _from: i32, _to: i32): void {
  const edges = matcher.edges;
  const degree = matcher.degree;
  const mate = matcher.mate;
  const exit = matcher.exit;
  const place = matcher.draw(matcher.unmatchedCount);
  const start = matcher.unmatched[place];
  matcher.unmatched[place] = matcher.unmatched[--matcher.unmatchedCount];
  exit[start] = matcher.draw(degree);
  for (let row = mate[edges[start * degree + exit[start]]]; row !== FREE; ) {
    let position = matcher.findFree(row);
    if (position === degree) position = 1 + matcher.draw(degree - 1);
    exit[row] = position;
    row = mate[edges[row * degree + position]];
  }
  // Following each row's last exit skips the walk's loops.
  for (let row = start; row !== FREE; ) row = matcher.take(row, exit[row]);
}
