import { IntArray, ints } from "../arrays";
import { inSteps, LINES } from "../slices";
import { listColumnRows } from "./columns";
import { Marking, zeroed } from "./marking";
import { prefetchLists } from "./prefetch";

/**
 * Rows up to this length are sorted, so that the greedy pass breaks its many ties alike all along its front.
 * In a mesh, ties that fall at random leave gaps far apart.
 */
const SHORT_ROW = 8;

/** The lines that the search has found, and of those the ones that it has scanned. */
let rowsFound = 0;
let rowsScanned = 0;
let columnsFound = 0;
let columnsScanned = 0;
/** Every row before this one has been found. */
let nextRoot = 0;

/**
 * Numbers the lines in breadth-first order, as Cuthill and McKee do, and forgets the marks. In a long, thin matrix
 * neighbours then lie together in memory, and the greedy pass moves along it as a front that leaves few gaps behind.
 * In a shuffled order it leaves many, and each takes a path as long as the matrix to fill.
 */
export function renumber<Line>(marking: Marking<Line>): void {
  listColumnRows(marking);
  marking.rowName = ints(marking.rows);
  marking.columnName = ints(marking.columns);
  rowsFound = rowsScanned = columnsFound = columnsScanned = nextRoot = 0;
  // The search writes the new lists and their starts over the holders and the row scratch.
  marking.rowScratch[0] = 0;
  marking.byteScratch.clear(marking.rows);
  zeroed(marking.columnLabel, marking.columns);
  inSteps(marking, (it) => searchOn(it));
  appendEmptyColumns(marking);

  const lists = marking.holders;
  marking.holders = marking.lists;
  marking.lists = lists;
  const rowStart = marking.rowScratch;
  marking.rowScratch = marking.rowStart;
  marking.rowStart = rowStart;
  marking.hasColumnRows = false;
  marking.isRenumbered = true;
  marking.work.scans += 2 * i64(marking.ones);
}

/** Scans a batch of rows and one of columns. The names are the search's two queues. False when all is scanned. */
function searchOn<Line>(marking: Marking<Line>): bool {
  if (rowsScanned === rowsFound && columnsScanned === columnsFound) {
    if (rowsFound === marking.rows) return false;
    while (marking.byteScratch[nextRoot]) nextRoot++;
    marking.byteScratch[nextRoot] = 1;
    marking.rowName[rowsFound++] = nextRoot;
  }
  scanRows(marking, min(rowsFound, rowsScanned + LINES));
  scanColumns(marking, min(columnsFound, columnsScanned + LINES));
  return true;
}

/** Numbers the rows' new columns, and writes their lists. A column's label is 1 more than its number, or 0 until then. */
function scanRows<Line>(marking: Marking<Line>, to: i32): void {
  const lists = marking.lists;
  const newLists = marking.holders;
  const numbers = marking.columnLabel;
  const queue = marking.columnName;
  let found = columnsFound;
  let written = marking.rowScratch[rowsScanned];
  prefetchLists(lists, marking.rowStart, marking.rowName.from(rowsScanned), to - rowsScanned);
  for (let place = rowsScanned; place < to; place++) {
    const row = marking.rowName[place];
    for (let entry = marking.rowStart[row], end = marking.rowStart[row + 1]; entry < end; entry++) {
      const column = lists[entry];
      if (numbers[column] === 0) {
        queue[found++] = column;
        numbers[column] = found;
      }
      newLists[written++] = numbers[column] - 1;
    }
    const start = marking.rowScratch[place];
    if (written - start <= SHORT_ROW) sortFalling(newLists.from(start), written - start);
    marking.rowScratch[place + 1] = written;
  }
  rowsScanned = to;
  columnsFound = found;
}

function sortFalling<Line>(list: IntArray<Line>, length: i32): void {
  for (let position = 1; position < length; position++) {
    const column = list[position];
    let hole = position;
    for (; hole > 0 && list[hole - 1] < column; hole--) list[hole] = list[hole - 1];
    list[hole] = column;
  }
}

/** Queues the columns' new rows, and moves their counts to their new numbers. */
function scanColumns<Line>(marking: Marking<Line>, to: i32): void {
  const columnRows = marking.columnRows;
  const isFound = marking.byteScratch;
  const queue = marking.rowName;
  let found = rowsFound;
  prefetchLists(columnRows, marking.columnStart, marking.columnName.from(columnsScanned), to - columnsScanned);
  for (let place = columnsScanned; place < to; place++) {
    const column = marking.columnName[place];
    const start = marking.columnStart[column];
    const end = marking.columnStart[column + 1];
    for (let at = start; at < end; at++) {
      const row = columnRows[at];
      if (isFound[row]) continue;
      isFound[row] = 1;
      queue[found++] = row;
    }
    marking.columnCounts[place] = end - start;
  }
  columnsScanned = to;
  rowsFound = found;
}

function appendEmptyColumns<Line>(marking: Marking<Line>): void {
  for (let column = 0; columnsFound < marking.columns; column++) {
    if (marking.columnLabel[column] > 0) continue;
    marking.columnCounts[columnsFound] = 0;
    marking.columnName[columnsFound++] = column;
  }
}
