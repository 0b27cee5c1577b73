// An export cannot be generic, so each of these picks the version for 16-bit (`narrow`) or 32-bit line numbers.
import { Bytes, IntArray, Ints } from "../arrays";
import { Work } from "../work";
import { Marking } from "./marking";
import { countColumnsWithin, gatherSelection, runProbe } from "./probe";

/** Takes over a matrix with no more rows than columns, whose `lists` it reorders within the rows. */
export function loadMarking(narrow: bool, rows: i32, columns: i32, rowStart: Ints, lists: usize): usize {
  return narrow
    ? changetype<usize>(new Marking<u16>(rows, columns, rowStart, changetype<IntArray<u16>>(lists)))
    : changetype<usize>(new Marking<i32>(rows, columns, rowStart, changetype<IntArray<i32>>(lists)));
}

/** The fields lie alike at both widths. */
export function columnCounts(marking: Marking<i32>): Ints {
  return marking.columnCounts;
}

export function probe(narrow: bool, marking: Marking<i32>, p: i32, work: Work, starved: Bytes): i32 {
  return narrow ? runProbe(changetype<Marking<u16>>(marking), p, work, starved) : runProbe(marking, p, work, starved);
}

export function countWithin(narrow: bool, marking: Marking<i32>, rows: Bytes): Ints {
  return narrow ? countColumnsWithin(changetype<Marking<u16>>(marking), rows) : countColumnsWithin(marking, rows);
}

export function selection(narrow: bool, marking: Marking<i32>): usize {
  return narrow ? gatherSelection(changetype<Marking<u16>>(marking)) : gatherSelection(marking);
}
