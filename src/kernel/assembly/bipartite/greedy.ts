import { IntArray, Ints } from "../arrays";
import { Marking } from "./marking";

const FEWEST_GRADES = 16;
const MOST_GRADES = 127;
/** An entry of the scratch row holds a column, which is below 2^25, and its grade. */
const GRADE_BITS = 7;

/** How many of the current row's ones have each grade. */
const tally = changetype<Ints>(memory.data(4 * (MOST_GRADES + 1), 16));

/**
 * Starts a marking in one pass. Each row takes its p most urgent columns: those that still need the largest share of
 * the ones they have left. Taking the first p free columns instead would starve the last rows.
 * With `thinning`, only the ones that are marked now take part, which carries a flow down to a smaller p.
 */
export function markGreedily<Line>(marking: Marking<Line>, thinning: bool): void {
  const top = min(MOST_GRADES, max(FEWEST_GRADES, marking.ones / marking.rows));
  marking.columnScratch.copy(thinning ? marking.held : marking.columnCounts, marking.columns);
  for (let column = 0, start = 0; column < marking.columns; column++) {
    marking.held[column] = 0;
    marking.holderStart[column] = start;
    start += min(marking.columnCounts[column], marking.p);
  }
  for (let row = 0; row < marking.rows; row++) {
    const list = marking.lists.from(marking.rowStart[row]);
    const length = thinning ? marking.marked[row] : marking.rowStart[row + 1] - marking.rowStart[row];
    gradeRow(marking, list, length, top);
    marking.marked[row] = splitRow(marking, list, length, top);
    marking.work.scans += length;
    recordHolders(marking, row);
  }
}

/** A one's grade is 0 if its column is full, and rises to `top` with the column's urgency. */
function gradeRow<Line>(marking: Marking<Line>, list: IntArray<Line>, length: i32, top: i32): void {
  const graded = marking.levelScratch;
  const unseen = marking.columnScratch;
  const held = marking.held;
  const p = marking.p;
  const scale = f32(top - 1);
  for (let grade = 0; grade <= top; grade += 4) v128.store(changetype<usize>(tally.from(grade)), i32x4.splat(0));
  for (let position = 0; position < length; position++) {
    const column = list[position];
    const need = p - held[column];
    const left = unseen[column];
    unseen[column] = left - 1;
    const share = (f32(min(need, left)) * scale) / f32(left);
    const grade = i32(share) + i32(need > 0);
    graded[position] = (column << GRADE_BITS) | grade;
    tally[grade] += 1;
  }
}

/** Puts the p highest grades in front and returns how many it took. The loop has no branch: none could be predicted. */
function splitRow<Line>(marking: Marking<Line>, list: IntArray<Line>, length: i32, top: i32): i32 {
  const graded = marking.levelScratch;
  let lowest = top;
  let atLowest = marking.p;
  for (; lowest > 1 && tally[lowest] < atLowest; lowest--) atLowest -= tally[lowest];
  let front = 0;
  for (let position = 0; position < length; position++) {
    const grade = graded[position] & MOST_GRADES;
    const column = graded[position] >>> GRADE_BITS;
    const taken = i32(grade - i32(atLowest <= 0) >= lowest);
    atLowest -= i32(grade === lowest);
    list[front] = column;
    list[length - 1 - position + front] = column;
    front += taken;
  }
  return front;
}

function recordHolders<Line>(marking: Marking<Line>, row: i32): void {
  const list = marking.lists.from(marking.rowStart[row]);
  const holders = marking.holders;
  const holderStart = marking.holderStart;
  const held = marking.held;
  for (let position = 0, marks = marking.marked[row]; position < marks; position++) {
    const column = list[position];
    const count = held[column];
    holders[holderStart[column] + count] = row;
    held[column] = count + 1;
  }
}
