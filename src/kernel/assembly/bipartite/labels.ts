import { Ints } from "../arrays";
import { inSlices, LINES } from "../slices";
import { listColumnRows } from "./columns";
import { CUT_OFF, Marking } from "./marking";
import { prefetchLists } from "./prefetch";

/** Set in a row's label while the column being searched is one that the row holds. */
const HOLDING = 1 << 30;

/** The level that the search is at, and how many lines it has listed there. */
let level = 0;
let listed = 0;
/** The rows that have no label yet, and the short ones that the search still looks for. */
let unlabelled = 0;
let sought = 0;

/**
 * Sets the labels to the true distances by a breadth-first search back from the short columns, until it has reached
 * `shortRows` short rows or all that it can. Returns the number of levels, which is negative in the second case.
 */
export function refreshLabels<Line>(marking: Marking<Line>, shortRows: i32): i32 {
  listColumnRows(marking);
  marking.work.phases++;
  marking.rowLabel.fill(CUT_OFF, marking.rows);
  unlabelled = marking.rows;
  sought = shortRows;
  listShortColumns(marking);
  for (level = 1; listed > 0; level++) {
    inSlices(marking, takeListed(), LINES, (it, from, to) => labelRows(it, from, to));
    if (sought === 0) {
      lowerTo(marking.rowLabel, marking.rows, level + 1);
      lowerTo(marking.columnLabel, marking.columns, level);
      return level;
    }
    inSlices(marking, takeListed(), LINES, (it, from, to) => labelColumns(it, from, to));
  }
  return -level;
}

function takeListed(): i32 {
  const count = listed;
  listed = 0;
  return count;
}

function listShortColumns<Line>(marking: Marking<Line>): void {
  listed = 0;
  for (let column = 0; column < marking.columns; column++) {
    const short = marking.held[column] < marking.p;
    marking.columnLabel[column] = short ? 0 : CUT_OFF;
    marking.columnScratch[listed] = column;
    listed += i32(short);
  }
}

function lowerTo(labels: Ints, length: i32, most: i32): void {
  for (let line = 0; line < length; line++) labels[line] = min(labels[line], most);
}

/** Labels and lists the rows with an unmarked one in a listed column. Like the next, it has no unpredictable branch. */
function labelRows<Line>(marking: Marking<Line>, from: i32, to: i32): void {
  if (unlabelled === 0) return;
  const rowLabel = marking.rowLabel;
  const found = marking.rowScratch;
  const columnRows = marking.columnRows;
  const change = CUT_OFF ^ level;
  let count = listed;
  prefetchLists(columnRows, marking.columnStart, marking.columnScratch.from(from), to - from);
  for (let place = from; place < to; place++) {
    const column = marking.columnScratch[place];
    const holders = marking.holdersOf(column);
    for (let at = 0, held = marking.held[column]; at < held; at++) {
      const row = holders[at];
      rowLabel[row] |= HOLDING;
    }
    for (let at = marking.columnStart[column], end = marking.columnStart[column + 1]; at < end; at++) {
      const row = columnRows[at];
      const old = rowLabel[row];
      const fresh = i32(old === CUT_OFF);
      rowLabel[row] = (old & ~HOLDING) ^ (change & -fresh);
      found[count] = row;
      count += fresh;
    }
    marking.work.scans += marking.columnCounts[column];
  }
  for (let place = listed; place < count; place++) sought -= i32(marking.marked[found[place]] < marking.p);
  unlabelled -= count - listed;
  listed = count;
}

/** Labels and lists the columns that a listed row holds. */
function labelColumns<Line>(marking: Marking<Line>, from: i32, to: i32): void {
  const columnLabel = marking.columnLabel;
  const found = marking.columnScratch;
  const change = CUT_OFF ^ level;
  let count = listed;
  prefetchLists(marking.lists, marking.rowStart, marking.rowScratch.from(from), to - from);
  for (let place = from; place < to; place++) {
    const row = marking.rowScratch[place];
    const list = marking.lists.from(marking.rowStart[row]);
    for (let position = 0, marks = marking.marked[row]; position < marks; position++) {
      const column = list[position];
      const old = columnLabel[column];
      const fresh = i32(old === CUT_OFF);
      columnLabel[column] = old ^ (change & -fresh);
      found[count] = column;
      count += fresh;
    }
  }
  listed = count;
}

/**
 * The first level of a refresh, by one pass over the rows and so without column lists. In a well-mixed matrix the last
 * short rows wander until they meet a short column; with this they need only meet a neighbour's neighbour of one.
 */
export function labelNearest<Line>(marking: Marking<Line>): void {
  for (let column = 0; column < marking.columns; column++) {
    marking.columnLabel[column] = i32(marking.held[column] === marking.p) << 1;
  }
  inSlices(marking, marking.rows, LINES, (it, from, to) => labelIfNearest(it, from, to));
  marking.work.scans += marking.ones;
}

function labelIfNearest<Line>(marking: Marking<Line>, from: i32, to: i32): void {
  const lists = marking.lists;
  const rowStart = marking.rowStart;
  const columnLabel = marking.columnLabel;
  for (let row = from; row < to; row++) marking.rowLabel[row] = 2;
  // One loop over all the rows' ones, since the end of each short list would be a mispredicted branch.
  for (let entry = rowStart[from], end = rowStart[to], row = from; entry < end; entry++) {
    if (columnLabel[lists[entry]] > 0) continue;
    while (rowStart[row + 1] <= entry) row++;
    const free = rowStart[row] + marking.marked[row];
    if (entry < free) continue;
    marking.rowLabel[row] = 1;
    for (let at = rowStart[row]; at < free; at++) columnLabel[lists[at]] = min(columnLabel[lists[at]], 1);
    entry = rowStart[row + 1] - 1;
  }
}
