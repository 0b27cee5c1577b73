import { IntArray, Ints, intArray, ints } from "../arrays";
import { Work } from "../work";

/** The label of a line from which no short column can be reached. */
export const CUT_OFF = 1 << 29;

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
  /** The rows that hold a mark in column c are the first `held[c]` from `holderStart[c]` on. */
  holders: IntArray<Line>;
  holderStart: Ints;
  held: Ints;
  columnCounts: Ints;
  /** All the rows of column c start at `columnRows[columnStart[c]]`. Well-mixed matrices never need them. */
  columnStart: Ints;
  columnRows: IntArray<Line>;
  hasColumnRows: bool = false;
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
  /** The marks that the short rows lack in all. */
  missing: i32 = 0;
  /** Any phase may overwrite these; each has a place for every line and one more. */
  rowScratch: Ints;
  columnScratch: Ints;
  levelScratch: Ints;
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
    this.holderStart = ints(columns);
    this.held = ints(columns);
    this.columnCounts = ints(columns).fill(0, columns);
    this.columnStart = ints(columns + 1);
    this.rowLabel = ints(rows);
    this.columnLabel = ints(columns);
    this.ring = ints(rows);
    this.rowScratch = ints(rows + 1);
    this.columnScratch = ints(columns + 1);
    this.levelScratch = ints(columns + 2);
    this.holders = intArray<Line>(ones);
    // The search reads a little past the last list.
    this.columnRows = intArray<Line>(ones + 64);
    countInto(this.columnCounts, lists, ones);
  }
}

export function countInto<Line>(counts: Ints, keys: IntArray<Line>, length: i32): void {
  for (let index = 0; index < length; index++) {
    const key = keys[index];
    counts[key] += 1;
  }
}

export function buildColumnRows<Line>(marking: Marking<Line>): void {
  const rowStart = marking.rowStart;
  const lists = marking.lists;
  const columnRows = marking.columnRows;
  // Each entry counts up from its column's start, and so ends as the start of the next.
  const next = marking.columnStart.from(1);
  marking.columnStart[0] = 0;
  for (let column = 0, start = 0; column < marking.columns; column++) {
    next[column] = start;
    start += marking.columnCounts[column];
  }
  for (let row = 0; row < marking.rows; row++) {
    for (let entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
      const column = lists[entry];
      const place = next[column];
      columnRows[place] = row;
      next[column] = place + 1;
    }
  }
  marking.hasColumnRows = true;
}
