// An export cannot be generic, so each of these picks the version for 16-bit (`narrow`) or 32-bit line numbers.
// The fields of a marking lie alike at both widths.
import { Bytes, IntArray, Ints } from "../arrays";
import { Work } from "../work";
import { countColumnsWithin, gatherSelection } from "./answers";
import { countColumns } from "./columns";
import { Marking } from "./marking";
import { flagSpareRows, gatherMates, runMatching } from "./matching";
import { runProbe } from "./probe";

function narrowed(marking: Marking<i32>): Marking<u16> {
  return changetype<Marking<u16>>(marking);
}

/** Takes over a matrix, whose arrays it overwrites. Probes need it to have no more rows than columns. */
export function loadMarking(narrow: bool, rows: i32, columns: i32, rowStart: Ints, lists: usize): usize {
  return narrow
    ? changetype<usize>(new Marking<u16>(rows, columns, rowStart, changetype<IntArray<u16>>(lists)))
    : changetype<usize>(new Marking<i32>(rows, columns, rowStart, changetype<IntArray<i32>>(lists)));
}

/** This comes before the first probe. */
export function columnCounts(narrow: bool, marking: Marking<i32>): Ints {
  if (narrow) countColumns(narrowed(marking));
  else countColumns(marking);
  return marking.columnCounts;
}

export function probe(narrow: bool, marking: Marking<i32>, p: i32, work: Work, starved: Bytes): i32 {
  return narrow ? runProbe(narrowed(marking), p, work, starved) : runProbe(marking, p, work, starved);
}

export function countWithin(narrow: bool, marking: Marking<i32>, rows: Bytes): Ints {
  return narrow ? countColumnsWithin(narrowed(marking), rows) : countColumnsWithin(marking, rows);
}

export function selection(narrow: bool, marking: Marking<i32>): usize {
  return narrow ? changetype<usize>(gatherSelection(narrowed(marking))) : changetype<usize>(gatherSelection(marking));
}

export function match(narrow: bool, marking: Marking<i32>): void {
  if (narrow) runMatching(narrowed(marking));
  else runMatching(marking);
}

export function mates(narrow: bool, marking: Marking<i32>): Ints {
  return narrow ? gatherMates(narrowed(marking)) : gatherMates(marking);
}

export function spareRows(narrow: bool, marking: Marking<i32>): Bytes {
  return narrow ? flagSpareRows(narrowed(marking)) : flagSpareRows(marking);
}
