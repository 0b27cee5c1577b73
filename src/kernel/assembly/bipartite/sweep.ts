import { Bytes } from "../arrays";
import { inSlices, LINES } from "../slices";
import { Marking, zeroed } from "./marking";
import { prefetchLists } from "./prefetch";

/** The lowest bound on π that the sweep has proved, or p, and how many rows prove it, or 0. */
let bound = 0;
let proving = 0;
/** What the columns can give the rows so far, if each gives at most `bound`. */
let supply: i64 = 0;

/**
 * Looks for a violated cut among the sets "all rows with at least this label", and flags the one that proves the
 * lowest bound. Labels pile up behind a bottleneck long before the flow through it is maximal, so this ends a
 * hopeless probe early. After a refresh, it always succeeds if a short row is cut off.
 */
export function sweepForCut<Line>(marking: Marking<Line>, starved: Bytes): bool {
  sortByFallingLabel(marking);
  zeroed(marking.columnScratch, marking.columns);
  bound = marking.p;
  proving = 0;
  supply = 0;
  inSlices(marking, marking.rows, LINES, (it, from, to) => sweepRows(it, from, to));
  marking.work.scans += marking.ones;
  starved.clear(marking.rows);
  for (let place = 0; place < proving; place++) starved[marking.hostRow(marking.rowScratch[place])] = 1;
  return proving > 0;
}

function sweepRows<Line>(marking: Marking<Line>, from: i32, to: i32): void {
  const lists = marking.lists;
  const counts = marking.columnScratch;
  prefetchLists(lists, marking.rowStart, marking.rowScratch.from(from), to - from);
  for (let place = from; place < to; place++) {
    const row = marking.rowScratch[place];
    const most = bound;
    let gained = 0;
    for (let entry = marking.rowStart[row], end = marking.rowStart[row + 1]; entry < end; entry++) {
      const column = lists[entry];
      const count = counts[column];
      counts[column] = count + 1;
      gained += i32(count < most);
    }
    supply += gained;
    if (supply < i64(bound) * (place + 1)) lowerBound(marking, place + 1);
  }
}

/** Lowers the bound to what the first `rows` rows prove. */
function lowerBound<Line>(marking: Marking<Line>, rows: i32): void {
  proving = rows;
  const columnsWith = zeroed(marking.lineScratch, bound + 1);
  for (let column = 0; column < marking.columns; column++) {
    const count = min(marking.columnScratch[column], bound);
    columnsWith[count] += 1;
  }
  for (let giving = 0; supply < i64(bound) * rows; bound--) {
    giving += columnsWith[bound];
    supply -= giving;
  }
}

/** The same among the sets "all rows with at most this many ones". It overwrites the rows' labels. */
export function sweepLightRows<Line>(marking: Marking<Line>, starved: Bytes): bool {
  for (let row = 0; row < marking.rows; row++) {
    const ones = marking.rowStart[row + 1] - marking.rowStart[row];
    marking.rowLabel[row] = max(0, marking.rows + marking.p - ones);
  }
  return sweepForCut(marking, starved);
}

/** A counting sort into `rowScratch`. No true distance is above the number of rows. */
function sortByFallingLabel<Line>(marking: Marking<Line>): void {
  const rows = marking.rows;
  const next = zeroed(marking.lineScratch, rows + 2);
  for (let row = 0; row < rows; row++) {
    const level = min(marking.rowLabel[row], rows + 1);
    next[level] += 1;
  }
  for (let level = rows + 1, start = 0; level >= 0; level--) {
    const count = next[level];
    next[level] = start;
    start += count;
  }
  for (let row = 0; row < rows; row++) {
    const level = min(marking.rowLabel[row], rows + 1);
    marking.rowScratch[next[level]] = row;
    next[level] += 1;
  }
}
