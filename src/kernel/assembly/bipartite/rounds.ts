import { labelNearest } from "./labels";
import { Marking } from "./marking";
import { serveRows } from "./push";

/** A round of pushing may cost as much as scanning this share of the ones: less at first, when labels are guesses. */
const FIRST_SHARE = 0.25;
const LATER_SHARE = 1;

// The shares of the missing marks that a round leaves.
/** Below this, the next round will hardly need better labels. */
const FEW_LEFT = 0.125;
const HALF_LEFT = 0.5;
/** Above this, with more than a handful, there is probably a cut in the way. */
const JAMMED = 0.85;
const HANDFUL = 64;
/** Below this, even the short first round shows that paths are easy to find. */
const MOVING = 0.95;

/** A matrix whose paths have more levels than this is long and thin, whatever it looked like. */
export const DEEP = 64;

/** Whether the matrix has so far behaved as a well-mixed one, which needs no column lists. */
export function seemsMixed<Line>(marking: Marking<Line>): bool {
  return !marking.hasColumnRows && !marking.isRenumbered;
}

/** Pushes in rounds until it can push no more or the labels need a refresh. Returns whether the last round was jammed. */
export function pushInRounds<Line>(marking: Marking<Line>, fromStart: bool): bool {
  const isMixed = seemsMixed(marking);
  for (let isFirst = fromStart, isGuided = false; marking.canPush(); isFirst = false) {
    const before = marking.missing - marking.stranded;
    serveRows(marking, isFirst ? FIRST_SHARE : LATER_SHARE);
    const after = marking.missing - marking.stranded;
    const left = f64(after) / before;
    // The last few rows may only have been unlucky, and guiding them costs far less than listing the columns.
    const mayBeChance = isMixed && !isGuided && after <= HANDFUL;
    if (left > (isFirst && isMixed ? MOVING : HALF_LEFT) && !mayBeChance) return after > HANDFUL && left > JAMMED;
    isGuided = isMixed && left > FEW_LEFT && marking.canPush();
    if (isGuided) labelNearest(marking);
  }
  return false;
}
