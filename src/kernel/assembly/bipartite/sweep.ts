import { Bytes } from "../arrays";
import { Marking } from "./marking";

/**
 * Looks for a violated cut among the sets "all rows with at least this label", and flags the one that proves the
 * lowest bound. Labels pile up behind a bottleneck long before the flow through it is maximal, so this ends a
 * hopeless probe early. After a refresh, it always succeeds if a short row is cut off.
 */
export function sweepForCut<Line>(marking: Marking<Line>, starved: Bytes): bool {
  sortByFallingLabel(marking);
  const order = marking.rowScratch;
  const lists = marking.lists;
  const counts = marking.columnScratch.fill(0, marking.columns);
  // What the columns can give the rows so far, if each gives at most `bound`.
  let supply: i64 = 0;
  let bound = marking.p;
  let size = 0;
  for (let place = 0; place < marking.rows; place++) {
    const row = order[place];
    let gained = 0;
    for (let entry = marking.rowStart[row], end = marking.rowStart[row + 1]; entry < end; entry++) {
      const column = lists[entry];
      const count = counts[column] + 1;
      counts[column] = count;
      gained += i32(count <= bound);
    }
    supply += gained;
    if (supply >= i64(bound) * (place + 1)) continue;
    size = place + 1;
    const columnsWith = marking.levelScratch.fill(0, bound + 1);
    for (let column = 0; column < marking.columns; column++) {
      const count = min(counts[column], bound);
      columnsWith[count] += 1;
    }
    for (let giving = 0; supply < i64(bound) * size; bound--) {
      giving += columnsWith[bound];
      supply -= giving;
    }
  }
  marking.work.scans += marking.ones;
  starved.clear(marking.rows);
  for (let place = 0; place < size; place++) starved[order[place]] = 1;
  return size > 0;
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
  const next = marking.levelScratch.fill(0, rows + 2);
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
