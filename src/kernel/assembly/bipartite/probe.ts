import { Bytes } from "../arrays";
import { Work } from "../work";
import { markGreedily } from "./greedy";
import { refreshLabels } from "./labels";
import { Marking } from "./marking";
import { startPushing } from "./push";
import { renumber } from "./renumber";
import { DEEP, pushInRounds, seemsMixed } from "./rounds";
import { looksShuffledAndThin } from "./shape";
import { sweepForCut, sweepLightRows } from "./sweep";

/** Tries to give every row p marks, and returns their number. If it is below rows × p, `starved` holds a cut. */
export function runProbe<Line>(marking: Marking<Line>, p: i32, work: Work, starved: Bytes): i32 {
  // A flow that had to travel far is worth thinning out. Any other is made again more evenly from all the ones.
  const thinning = p < marking.p && marking.work.phases > 1;
  marking.work = work;
  const isFirstProbe = marking.p === 0;
  const takesAll = p * marking.rows === marking.ones;
  if (isFirstProbe && !takesAll && looksShuffledAndThin(marking)) renumber(marking);
  markGreedily(marking, p, thinning);
  while (!settle(marking, starved)) {
    renumber(marking);
    markGreedily(marking, p, false);
  }
  return marking.rows * p - marking.missing;
}

/** Pushes until no row is short or a cut is found. Gives up, with false, if the matrix should be renumbered first. */
function settle<Line>(marking: Marking<Line>, starved: Bytes): bool {
  startPushing(marking);
  let jammed = pushInRounds(marking, true);
  // The lightest rows are the likeliest to starve, and trying them needs no column lists.
  if (jammed && seemsMixed(marking) && sweepLightRows(marking, starved)) return true;
  // In a thin matrix, paths that are merely long look the same until the labels are known.
  if (marking.isRenumbered) jammed = false;
  while (marking.missing > 0) {
    const levels = refreshLabels(marking, marking.waiting + marking.stranded);
    if ((jammed || levels < 0) && sweepForCut(marking, starved)) return true;
    if (levels > DEEP && !marking.isRenumbered) return false;
    jammed = pushInRounds(marking, false);
  }
  return true;
}
