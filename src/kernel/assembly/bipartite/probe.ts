import { Bytes, Ints } from "../arrays";
import { Work } from "../work";
import { markGreedily } from "./greedy";
import { refreshLabels } from "./labels";
import { countInto, Marking } from "./marking";
import { serveRows, startPushing } from "./push";
import { sweepForCut, sweepLightRows } from "./sweep";

/** Between checks of its progress, pushing may scan this share of the ones: less at first, when labels are guesses. */
const FIRST_SHARE = 0.25;
const LATER_SHARE = 0.5;
/** A probe is jammed if a round leaves this share of the missing marks, and more than a handful. */
const JAMMED_SHARE = 0.85;
const HANDFUL = 64;

/** Tries to give every row p marks, and returns their number. If it is below rows × p, `starved` holds a cut. */
export function runProbe<Line>(marking: Marking<Line>, p: i32, work: Work, starved: Bytes): i32 {
  // A flow that had to travel far is worth thinning out. Any other is made again more evenly from all the ones.
  const thinning = p < marking.p && marking.work.phases > 1;
  marking.p = p;
  marking.work = work;
  markGreedily(marking, thinning);
  startPushing(marking);
  for (let share = FIRST_SHARE; marking.missing > 0; share = LATER_SHARE) {
    const before = marking.missing;
    serveRows(marking, i64(share * marking.ones));
    if (2 * marking.missing <= before) continue;
    const jammed = marking.missing > HANDFUL && marking.missing > JAMMED_SHARE * before;
    // The lightest rows are the likeliest to starve, and trying them needs no column lists.
    if (jammed && !marking.hasColumnRows && sweepLightRows(marking, starved)) break;
    const cutOff = !refreshLabels(marking);
    if ((jammed || cutOff) && sweepForCut(marking, starved)) break;
  }
  return marking.rows * p - marking.missing;
}

/** The ones of each column within the flagged rows. */
export function countColumnsWithin<Line>(marking: Marking<Line>, rows: Bytes): Ints {
  const counts = marking.columnScratch.fill(0, marking.columns);
  for (let row = 0; row < marking.rows; row++) {
    const start = marking.rowStart[row];
    if (rows[row]) countInto(counts, marking.lists.from(start), marking.rowStart[row + 1] - start);
  }
  return counts;
}

/** After a feasible probe, the p marked columns of each row in turn. They overwrite the holders. */
export function gatherSelection<Line>(marking: Marking<Line>): usize {
  const p = marking.p;
  for (let row = 0; row < marking.rows; row++) {
    const list = marking.lists.from(marking.rowStart[row]);
    const target = marking.holders.from(row * p);
    for (let position = 0; position < p; position++) target[position] = list[position];
  }
  return changetype<usize>(marking.holders);
}
