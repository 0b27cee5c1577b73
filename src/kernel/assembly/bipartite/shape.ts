import { Marking, zeroed } from "./marking";

/** With fewer ones a row than this, a matrix is mostly paths and trees. */
const TREE_LIKE: f64 = 2.5;
/** The sample has this share of the columns in ones, up to a limit. */
const SAMPLE_SHARE = 8;
const LARGEST_SAMPLE = 1 << 15;
/** If this share of the sample's ones meet an earlier row, neighbours lie together already. */
const LOCAL_SHARE = 0.25;
/** Of those meetings, a thin matrix repeats at least this share. Only a few repeats may be chance. */
const REPEAT_SHARE = 0.125;
const FEWEST_REPEATS = 8;

/**
 * Guesses from its first rows whether a matrix is a shuffled band, mesh or the like, which `renumber` would help.
 * In those, two rows that share a column often share another; in a well-mixed matrix they hardly ever do.
 * It needs the column counts, and overwrites the labels.
 */
export function looksShuffledAndThin<Line>(marking: Marking<Line>): bool {
  const sample = min(marking.columns / SAMPLE_SHARE, LARGEST_SAMPLE);
  // Any two rows share the popular columns, which therefore say nothing.
  const popular = 2 * (marking.ones / marking.columns + 1);
  // Counting rows from 1: the last that had each column, and for each row the last that met it.
  const lastRow = zeroed(marking.columnLabel, marking.columns);
  const lastMet = marking.rowLabel;
  let meetings = 0;
  let repeats = 0;
  for (let row = 0; row < marking.rows && marking.rowStart[row + 1] <= sample; row++) {
    lastMet[row] = 0;
    for (let entry = marking.rowStart[row]; entry < marking.rowStart[row + 1]; entry++) {
      const column = marking.lists[entry];
      const other = lastRow[column] - 1;
      lastRow[column] = row + 1;
      if (other < 0 || marking.columnCounts[column] > popular) continue;
      meetings++;
      repeats += i32(lastMet[other] === row + 1);
      lastMet[other] = row + 1;
    }
  }
  if (meetings >= LOCAL_SHARE * sample) return false;
  return marking.ones < TREE_LIKE * marking.rows || (repeats >= FEWEST_REPEATS && repeats > REPEAT_SHARE * meetings);
}
