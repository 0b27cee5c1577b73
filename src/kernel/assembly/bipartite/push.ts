import { IntArray, Ints } from "../arrays";
import { INDICES, inSlices, inSteps, LINES } from "../slices";
import { Work } from "../work";
import { CUT_OFF, Marking } from "./marking";
import { prefetchLists } from "./prefetch";

/** With its cache misses, a push takes about as long as this many scans. */
const PUSH_EFFORT = 32;

/** What `findLowest` found: a position, its label, and the lowest label at any other position. */
let best = 0;
let lowest = 0;
let second = 0;

/** The effort at which `serveRows` stops. */
let limit: i64 = 0;

/** Gives the lines the lowest valid labels, and queues the short rows. */
export function startPushing<Line>(marking: Marking<Line>): void {
  marking.first = 0;
  marking.waiting = 0;
  marking.stranded = 0;
  marking.missing = 0;
  inSlices(marking, marking.columns, INDICES, (it, from, to) => {
    for (let column = from; column < to; column++) it.columnLabel[column] = i32(it.held[column] === it.p);
  });
  inSlices(marking, marking.rows, INDICES, (it, from, to) => {
    for (let row = from; row < to; row++) {
      it.rowLabel[row] = 1;
      if (it.marked[row] === it.p) continue;
      it.missing += it.p - it.marked[row];
      enqueue(it, row);
    }
  });
}

function enqueue<Line>(marking: Marking<Line>, row: i32): void {
  const place = marking.first + marking.waiting++;
  marking.ring[place < marking.rows ? place : place - marking.rows] = row;
}

function effortOf(work: Work): i64 {
  return work.scans + PUSH_EFFORT * work.pushes;
}

/**
 * First-in first-out push-relabel, in which a push spans two arcs: a short row takes a column, which if it is full
 * lets go of another row. Stops when it can push no more, or the effort of scanning `share` of the ones is spent.
 */
export function serveRows<Line>(marking: Marking<Line>, share: f64): void {
  limit = effortOf(marking.work) + i64(share * marking.ones);
  inSteps(marking, (it) => serveBatch(it));
}

function serveBatch<Line>(marking: Marking<Line>): bool {
  const ahead = min(LINES, min(marking.waiting, marking.rows - marking.first));
  prefetchLists(marking.lists, marking.rowStart, marking.ring.from(marking.first), ahead);
  for (let step = 0; step < LINES && marking.canPush(); step++) {
    const row = marking.ring[marking.first];
    if (!takeColumn(marking, row)) marking.stranded++;
    else if (marking.marked[row] < marking.p) continue;
    marking.first = marking.first + 1 < marking.rows ? marking.first + 1 : 0;
    marking.waiting--;
  }
  return marking.canPush() && effortOf(marking.work) <= limit;
}

/** No label is below `floor`, so two that are that low end the scan. Returns the number of lines scanned. */
function findLowest<Line>(lines: IntArray<Line>, length: i32, labels: Ints, floor: i32): i32 {
  let at = 0;
  let low = CUT_OFF;
  let next = CUT_OFF;
  let position = 0;
  for (; position < length && next > floor; position++) {
    const label = labels[lines[position]];
    at = select(position, at, label < low);
    next = min(next, max(label, low));
    low = min(low, label);
  }
  best = at;
  lowest = low;
  second = next;
  return position;
}

/** Marks the row's lowest column, or finds that the column's label was stale. False if the row is cut off. */
function takeColumn<Line>(marking: Marking<Line>, row: i32): bool {
  const front = marking.rowStart[row] + marking.marked[row];
  const free = marking.lists.from(front);
  const length = marking.rowStart[row + 1] - front;
  marking.work.scans += findLowest(free, length, marking.columnLabel, marking.rowLabel[row] - 1);
  if (lowest >= CUT_OFF) return false;
  const position = best;
  const alternative = second;
  const column = free[position];
  const held = marking.held[column];
  if (held < marking.p) {
    marking.holdersOf(column)[held] = row;
    marking.held[column] = held + 1;
    marking.columnLabel[column] = i32(held + 1 === marking.p);
    marking.missing--;
  } else if (!replaceHolder(marking, column, row, alternative)) {
    return true;
  }
  free[position] = free[0];
  free[0] = column;
  marking.marked[row] += 1;
  marking.rowLabel[row] = min(alternative + 1, CUT_OFF);
  marking.work.pushes++;
  return true;
}

/** Puts `row` in place of a full column's lowest holder, unless that is above `alternative`, the row's next choice. */
function replaceHolder<Line>(marking: Marking<Line>, column: i32, row: i32, alternative: i32): bool {
  const holders = marking.holdersOf(column);
  const label = marking.columnLabel[column];
  marking.work.scans += findLowest(holders, marking.p, marking.rowLabel, label);
  marking.work.relabels += i64(second > label);
  if (lowest > alternative || lowest === CUT_OFF) {
    marking.columnLabel[column] = lowest;
    return false;
  }
  marking.columnLabel[column] = min(second, alternative + 1);
  unmark(marking, holders[best], column);
  holders[best] = row;
  return true;
}

function unmark<Line>(marking: Marking<Line>, row: i32, column: i32): void {
  if (marking.marked[row] === marking.p) enqueue(marking, row);
  const list = marking.lists.from(marking.rowStart[row]);
  const last = marking.marked[row] - 1;
  let position = last;
  while (list[position] !== column) position--;
  list[position] = list[last];
  list[last] = column;
  marking.marked[row] = last;
}
