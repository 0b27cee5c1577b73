import { Bytes, bytes, IntArray, Ints, intArray, ints } from "../arrays";
import { Work } from "../work";

/** The label of a line from which no short column can be reached. */
export const CUT_OFF = 1 << 29;

/** Vector loops and prefetches go up to this many places past the end of an array. */
const MARGIN = 64;

/**
 * A flow in the implicit network: a one is marked if its arc carries flow, and a line is short if it has fewer than
 * p marks. No line ever has more than p.
 */
@unmanaged
export class Marking<Line> {
  rows: i32;
  columns: i32;
  ones: i32;
  p: i32 = 0;
  rowStart: Ints;
  /** Each row's columns, the marked ones first. */
  lists: IntArray<Line>;
  /** The number of marks in each row. */
  marked: Ints;
  /** The rows that hold a mark in column c are the first `held[c]` of `holdersOf(c)`. */
  holders: IntArray<Line>;
  held: Ints;
  /** Where each column's holders start. It is used only if `holders` is too small to give every column p places. */
  holderStart: Ints;
  holdersArePacked: bool = false;
  columnCounts: Ints;
  /** All the rows of column c start at `columnRows[columnStart[c]]`. Well-mixed matrices never need them. */
  columnStart: Ints;
  columnRows: IntArray<Line>;
  hasColumnRows: bool = false;
  /** Once the lines are renumbered, the number that the host knows each by. */
  rowName: Ints = changetype<Ints>(0);
  columnName: Ints = changetype<Ints>(0);
  isRenumbered: bool = false;
  /**
   * Lower bounds on the number of rows that an alternating path passes on its way to a short column:
   * a short column has 0, a row at most 1 more than any column it has not marked, a full column at most any holder's.
   */
  rowLabel: Ints;
  columnLabel: Ints;
  /** The short rows, first in first out, in a ring of `rows` places. */
  ring: Ints;
  first: i32 = 0;
  waiting: i32 = 0;
  /** The short rows that were found to be cut off, and have left the ring. */
  stranded: i32 = 0;
  /** The marks that the short rows lack in all. */
  missing: i32 = 0;
  /** Any phase may overwrite these. Each has a place for every row or column, and the last two for either. */
  rowScratch: Ints;
  columnScratch: Ints;
  lineScratch: Ints;
  byteScratch: Bytes;
  /** The counters of the latest probe. */
  work: Work = new Work();

  constructor(rows: i32, columns: i32, rowStart: Ints, lists: IntArray<Line>) {
    const ones = rowStart[rows];
    this.rows = rows;
    this.columns = columns;
    this.ones = ones;
    this.rowStart = rowStart;
    this.lists = lists;
    this.marked = ints(rows);
    this.holders = intArray<Line>(ones + MARGIN);
    this.held = ints(columns);
    this.holderStart = ints(columns);
    this.columnCounts = ints(columns);
    this.columnStart = ints(columns + 1);
    this.columnRows = intArray<Line>(ones + MARGIN);
    this.rowLabel = ints(rows);
    this.columnLabel = ints(columns);
    this.ring = ints(rows);
    this.rowScratch = ints(rows + 1);
    this.columnScratch = ints(columns + 1);
    this.lineScratch = ints(max(rows, columns) + MARGIN);
    this.byteScratch = bytes(max(rows, columns) + 2 * MARGIN);
  }

  /**
   * Pushing goes on past a stranded row only at p = 1, where such a row holds nothing. Otherwise a push could take one
   * of its marks, and so open a path for it while it is out of the ring.
   */
  @inline
  canPush(): bool {
    return this.waiting > 0 && (this.stranded === 0 || this.p === 1);
  }

  @inline
  holdersOf(column: i32): IntArray<Line> {
    return this.holders.from(this.holdersArePacked ? this.holderStart[column] : column * this.p);
  }

  @inline
  hostRow(row: i32): i32 {
    return this.isRenumbered ? this.rowName[row] : row;
  }

  @inline
  hostColumn(column: i32): i32 {
    return this.isRenumbered ? this.columnName[column] : column;
  }
}

/** Makes room for the holders of p marks a column. */
export function layOutHolders<Line>(marking: Marking<Line>, p: i32): void {
  marking.p = p;
  marking.holdersArePacked = i64(p) * marking.columns > marking.ones;
  if (!marking.holdersArePacked) return;
  for (let column = 0, start = 0; column < marking.columns; column++) {
    marking.holderStart[column] = start;
    start += min(marking.columnCounts[column], p);
  }
}

export function zeroed(values: Ints, length: i32): Ints {
  memory.fill(changetype<usize>(values), 0, usize(length) << 2);
  return values;
}
