import { Ints, ints } from "../arrays";

const FREE = -1;

/** Finds perfect matchings in regular bipartite multigraphs with `size` nodes a side. */
@unmanaged
export class Matcher {
  size: i32;
  /** The row matched to each column. */
  mate: Ints;
  /** The position, within its row, of each row's matched edge. */
  matched: Ints;
  /** The position by which the current walk last left each row. */
  exit: Ints;
  unmatched: Ints;
  /** A linear congruential generator with a fixed seed, so that the same input gives the same answer. */
  random: u64 = 1;

  constructor(size: i32) {
    this.size = size;
    this.mate = ints(size);
    this.matched = ints(size);
    this.exit = ints(size);
    this.unmatched = ints(size);
  }

  /**
   * Moves a perfect matching behind the other edges, which stay in rows. Alternating random walks (Goel, Kapralov and
   * Khanna) need O(n log n) steps in expectation, whatever the degree and however long the shortest paths are.
   */
  peel(edges: Ints, degree: i32): void {
    this.mate.fill(FREE, this.size);
    let left = 0;
    for (let row = 0; row < this.size; row++) if (!this.matchDirectly(edges, degree, row)) this.unmatched[left++] = row;
    // The bound holds for a start that is uniform among the unmatched rows.
    for (; left > 0; left--) {
      const place = this.draw(left);
      this.augmentFrom(edges, degree, this.unmatched[place]);
      this.unmatched[place] = this.unmatched[left - 1];
    }
    this.moveMatchedBack(edges, degree);
  }

  @inline
  private draw(bound: i32): i32 {
    this.random = this.random * 0xd1342543 + 0x9e3779b9;
    return i32(((this.random >>> 32) * u64(bound)) >>> 32);
  }

  private matchDirectly(edges: Ints, degree: i32, row: i32): bool {
    for (let position = 0; position < degree; position++) {
      const column = edges[row * degree + position];
      if (this.mate[column] !== FREE) continue;
      this.mate[column] = row;
      this.matched[row] = position;
      return true;
    }
    return false;
  }

  private augmentFrom(edges: Ints, degree: i32, start: i32): void {
    const mate = this.mate;
    const matched = this.matched;
    const exit = this.exit;
    exit[start] = this.draw(degree);
    for (let row = mate[edges[start * degree + exit[start]]]; row !== FREE; ) {
      const other = this.draw(degree - 1);
      const position = other + i32(other >= matched[row]);
      exit[row] = position;
      row = mate[edges[row * degree + position]];
    }
    // Following each row's last exit skips the walk's loops.
    for (let row = start; row !== FREE; ) {
      const column = edges[row * degree + exit[row]];
      const next = mate[column];
      mate[column] = row;
      matched[row] = exit[row];
      row = next;
    }
  }

  private moveMatchedBack(edges: Ints, degree: i32): void {
    const matching = this.exit;
    let kept = 0;
    for (let row = 0; row < this.size; row++) {
      const list = edges.from(row * degree);
      matching[row] = list[this.matched[row]];
      list[this.matched[row]] = list[degree - 1];
      for (let position = 0; position < degree - 1; position++) edges[kept++] = list[position];
    }
    edges.from(kept).copy(matching, this.size);
  }
}
