import { IntArray, Ints } from "../arrays";
import { INDICES, inSlices, LINES } from "../slices";
import { Marking, zeroed } from "./marking";
import { prefetchValues } from "./prefetch";

export function countColumns<Line>(marking: Marking<Line>): void {
  zeroed(marking.columnCounts, marking.columns);
  inSlices(marking, marking.ones, INDICES, (it, from, to) =>
    countInto(it.columnCounts, it.lists.from(from), to - from),
  );
}

export function countInto<Line>(counts: Ints, keys: IntArray<Line>, length: i32): void {
  for (let index = 0; index < length; index++) {
    const key = keys[index];
    counts[key] += 1;
  }
}

/** Lists each column's rows, unless that is done. It needs the column counts. */
export function listColumnRows<Line>(marking: Marking<Line>): void {
  if (marking.hasColumnRows) return;
  const counts = marking.columnCounts;
  // Each entry counts up from its column's start, and so ends as the start of the next.
  const next = marking.columnStart.from(1);
  marking.columnStart[0] = 0;
  for (let column = 0, start = 0, columns = marking.columns; column < columns; column++) {
    next[column] = start;
    start += counts[column];
  }
  inSlices(marking, marking.rows, LINES, (it, from, to) => appendRows(it, from, to));
  marking.hasColumnRows = true;
}

function appendRows<Line>(marking: Marking<Line>, from: i32, to: i32): void {
  const rowStart = marking.rowStart;
  const lists = marking.lists;
  const columnRows = marking.columnRows;
  const next = marking.columnStart.from(1);
  if (sizeof<Line>() > 2) prefetchValues(next, lists.from(rowStart[from]), rowStart[to] - rowStart[from]);
  for (let row = from; row < to; row++) {
    for (let entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
      const column = lists[entry];
      const place = next[column];
      columnRows[place] = row;
      next[column] = place + 1;
    }
  }
}
