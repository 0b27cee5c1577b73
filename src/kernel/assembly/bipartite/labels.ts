import { IntArray, Ints } from "../arrays";
import { buildColumnRows, CUT_OFF, Marking } from "./marking";

/** Set in a row's label while the column being searched is one that the row holds. */
const HOLDING = 1 << 30;
const BATCH = 32;
const CACHE_LINE = 64;

/** Takes what `warm` reads, so that the reading is not optimised away. */
const discarded = changetype<Ints>(memory.data(4));

/** Reads the starts of the next lines' lists, so that their cache misses overlap. WebAssembly has no prefetch. */
function warm<Line>(lists: IntArray<Line>, starts: Ints, lines: Ints, length: i32): void {
  let sum = 0;
  for (let place = 0, end = min(length, BATCH); place < end; place++) {
    const start = starts[lines[place]];
    sum += lists[start] + lists[start + CACHE_LINE / i32(sizeof<Line>())];
  }
  discarded[0] = sum;
}

/**
 * Sets the labels to the true distances by a breadth-first search back from the short columns, as far out as the last
 * short row. Returns false if a short row is cut off.
 */
export function refreshLabels<Line>(marking: Marking<Line>): bool {
  if (!marking.hasColumnRows) buildColumnRows(marking);
  marking.rowLabel.fill(CUT_OFF, marking.rows);
  let columns = 0;
  for (let column = 0; column < marking.columns; column++) {
    const short = marking.held[column] < marking.p;
    marking.columnLabel[column] = short ? 0 : CUT_OFF;
    marking.columnScratch[columns] = column;
    columns += i32(short);
  }
  marking.work.phases++;
  for (let label = 1, unlabelled = marking.rows, short = marking.waiting; columns > 0; label++) {
    const rows = labelRows(marking, columns, label, unlabelled);
    unlabelled -= rows;
    for (let place = 0; place < rows; place++) short -= i32(marking.marked[marking.rowScratch[place]] < marking.p);
    if (short === 0) {
      lowerTo(marking.rowLabel, marking.rows, label + 1);
      lowerTo(marking.columnLabel, marking.columns, label);
      return true;
    }
    columns = labelColumns(marking, rows, label);
  }
  return false;
}

function lowerTo(labels: Ints, length: i32, most: i32): void {
  for (let line = 0; line < length; line++) labels[line] = min(labels[line], most);
}

/** Labels and lists the rows with an unmarked one in a listed column. Like the next, it has no unpredictable branch. */
function labelRows<Line>(marking: Marking<Line>, columns: i32, label: i32, unlabelled: i32): i32 {
  const rowLabel = marking.rowLabel;
  const found = marking.rowScratch;
  const columnRows = marking.columnRows;
  let count = 0;
  for (let place = 0; place < columns && count < unlabelled; place++) {
    if (place % BATCH === 0) {
      warm(marking.holders, marking.holderStart, marking.columnScratch.from(place), columns - place);
      warm(columnRows, marking.columnStart, marking.columnScratch.from(place), columns - place);
    }
    const column = marking.columnScratch[place];
    const holders = marking.holders.from(marking.holderStart[column]);
    for (let at = 0, held = marking.held[column]; at < held; at++) {
      const row = holders[at];
      rowLabel[row] |= HOLDING;
    }
    for (let at = marking.columnStart[column], end = marking.columnStart[column + 1]; at < end; at++) {
      const row = columnRows[at];
      const old = rowLabel[row];
      const fresh = i32(old === CUT_OFF);
      rowLabel[row] = (old & ~HOLDING) ^ ((CUT_OFF ^ label) & -fresh);
      found[count] = row;
      count += fresh;
    }
    marking.work.scans += marking.columnCounts[column];
  }
  return count;
}

/** Labels and lists the columns that a listed row holds. */
function labelColumns<Line>(marking: Marking<Line>, rows: i32, label: i32): i32 {
  const columnLabel = marking.columnLabel;
  const found = marking.columnScratch;
  let count = 0;
  for (let place = 0; place < rows; place++) {
    if (place % BATCH === 0) warm(marking.lists, marking.rowStart, marking.rowScratch.from(place), rows - place);
    const row = marking.rowScratch[place];
    const list = marking.lists.from(marking.rowStart[row]);
    for (let position = 0, marks = marking.marked[row]; position < marks; position++) {
      const column = list[position];
      const old = columnLabel[column];
      const fresh = i32(old === CUT_OFF);
      columnLabel[column] = old ^ ((CUT_OFF ^ label) & -fresh);
      found[count] = column;
      count += fresh;
    }
  }
  return count;
}
