import { Bytes, Ints } from "../arrays";
import { INDICES, inSlices, inSteps, LINES } from "../slices";
import { countColumns } from "./columns";
import { markGreedily, matchFirstFree } from "./greedy";
import { refreshLabels } from "./labels";
import { Marking } from "./marking";
import { prefetchLists } from "./prefetch";
import { startPushing } from "./push";
import { renumber } from "./renumber";
import { DEEP, pushInRounds } from "./rounds";
import { looksShuffledAndThin } from "./shape";

/** The rows that the search for the cover has reached, and of those the ones that it has scanned. */
let reached = 0;
let scanned = 0;

/** Finds a maximum matching: a probe at p = 1 that goes on past the rows that are cut off. */
export function runMatching<Line>(marking: Marking<Line>): void {
  // With fewer ones than columns, the holders are laid out by the counts.
  const isCounted = marking.ones < marking.columns;
  if (isCounted) countColumns(marking);
  matchFirstFree(marking);
  startPushing(marking);
  // Every waiting row has found all its columns taken, so a short first round would show no progress.
  pushInRounds(marking, false);
  if (marking.waiting === 0) return;
  if (!isCounted) countColumns(marking);
  if (looksShuffledAndThin(marking)) startAgainInOrder(marking);
  while (marking.waiting > 0) {
    const levels = abs(refreshLabels(marking, marking.waiting));
    if (levels > DEEP && !marking.isRenumbered) startAgainInOrder(marking);
    else pushInRounds(marking, false);
  }
}

function startAgainInOrder<Line>(marking: Marking<Line>): void {
  renumber(marking);
  markGreedily(marking, 1, false);
  startPushing(marking);
  pushInRounds(marking, true);
}

/** For each of the host's rows, its column or −1. */
export function gatherMates<Line>(marking: Marking<Line>): Ints {
  inSlices(marking, marking.rows, INDICES, (it, from, to) => {
    for (let row = from; row < to; row++) {
      it.rowLabel[it.hostRow(row)] = it.marked[row] > 0 ? it.hostColumn(it.lists[it.rowStart[row]]) : -1;
    }
  });
  return marking.rowLabel;
}

/** Flags the host's rows that an alternating path from an unmatched row reaches. */
export function flagSpareRows<Line>(marking: Marking<Line>): Bytes {
  const isSpare = marking.byteScratch;
  isSpare.clear(marking.rows);
  reached = scanned = 0;
  if (marking.missing === 0) return isSpare;
  for (let row = 0; row < marking.rows; row++) if (marking.marked[row] === 0) reach(marking, row);
  inSteps(marking, (it) => reachOn(it));
  return isSpare;
}

function reach<Line>(marking: Marking<Line>, row: i32): void {
  marking.byteScratch[marking.hostRow(row)] = 1;
  marking.rowScratch[reached++] = row;
}

/** Reaches the holders of a batch of rows' columns. Each has one, since the matching is maximum. */
function reachOn<Line>(marking: Marking<Line>): bool {
  const to = min(reached, scanned + LINES);
  prefetchLists(marking.lists, marking.rowStart, marking.rowScratch.from(scanned), to - scanned);
  for (; scanned < to; scanned++) {
    const row = marking.rowScratch[scanned];
    for (let entry = marking.rowStart[row], end = marking.rowStart[row + 1]; entry < end; entry++) {
      const holder = marking.holdersOf(marking.lists[entry])[0];
      if (!marking.byteScratch[marking.hostRow(holder)]) reach(marking, holder);
    }
  }
  return scanned < reached;
}
