import { Bytes, IntArray, Ints } from "../arrays";
import { INDICES, inSlices, LINES } from "../slices";
import { layOutHolders, Marking, zeroed } from "./marking";
import { prefetchValues } from "./prefetch";

const FEWEST_GRADES = 16;
const MOST_GRADES = 128;
/** Grades are compared this many at a time, and the outcomes of four such vectors make a word. */
const VECTOR = 16;
const WORD = 64;

/**
 * During the pass, `held` also counts in its upper half the column's ones that are still to come. The marks fit the
 * lower half, as they are at most p and at most the rows, whose product is at most the ones. If the upper half wraps
 * around, only an urgency is misjudged, and it still ends at 0.
 */
const UNSEEN_SHIFT = 16;
const HELD_MASK = (1 << UNSEEN_SHIFT) - 1;

/** The settings of the pass that is running. The number of grades is a power of two. */
let isThinning = false;
let gradeCount = 0;
/** How many more ones than p reach the grade that `lowestGradeTaken` returned. */
let surplus = 0;
let isAnyRowShort = false;

/**
 * Starts a marking in one pass. Each row takes its p most urgent columns: those that still need the largest share of
 * the ones they have left. Taking the first p free columns instead would starve the last rows.
 * With `thinning`, only the ones that are marked now take part, which carries a flow down to a smaller p.
 * The last row goes first, so that a renumbered matrix is marked from its far ends inwards.
 */
export function markGreedily<Line>(marking: Marking<Line>, p: i32, thinning: bool): void {
  isThinning = thinning;
  isAnyRowShort = false;
  gradeCount = FEWEST_GRADES;
  while (gradeCount < min(MOST_GRADES, marking.ones / marking.rows)) gradeCount <<= 1;
  layOutHolders(marking, p);
  inSlices(marking, marking.columns, INDICES, (it, from, to) => {
    const held = it.held;
    const unseen = isThinning ? held : it.columnCounts;
    for (let column = from; column < to; column++) held[column] = unseen[column] << UNSEEN_SHIFT;
  });
  inSlices(marking, marking.rows, LINES, (it, from, to) => markRows(it, it.rows - to, it.rows - from));
  // Only pushing needs the holders, and the pass often leaves nothing to push.
  if (!isAnyRowShort) return;
  zeroed(marking.held, marking.columns);
  inSlices(marking, marking.rows, LINES, (it, from, to) => listHolders(it, it.rows - to, it.rows - from));
}

function listHolders<Line>(marking: Marking<Line>, from: i32, to: i32): void {
  const held = marking.held;
  for (let row = to - 1; row >= from; row--) {
    const list = marking.lists.from(marking.rowStart[row]);
    for (let position = 0, marks = marking.marked[row]; position < marks; position++) {
      const column = list[position];
      const place = held[column];
      marking.holdersOf(column)[place] = row;
      held[column] = place + 1;
    }
  }
}

function markRows<Line>(marking: Marking<Line>, from: i32, to: i32): void {
  const rowStart = marking.rowStart;
  if (sizeof<Line>() > 2 && !marking.isRenumbered) {
    prefetchValues(marking.held, marking.lists.from(rowStart[from]), rowStart[to] - rowStart[from]);
  }
  for (let row = to - 1; row >= from; row--) {
    const list = marking.lists.from(rowStart[row]);
    const length = isThinning ? marking.marked[row] : rowStart[row + 1] - rowStart[row];
    visitColumns(list, length, marking.held, marking.lineScratch);
    grade(marking.lineScratch, length, marking.p, marking.byteScratch);
    const lowest = lowestGradeTaken(marking.byteScratch, length, marking.p);
    marking.marked[row] = takeColumns(marking, row, length, lowest);
    if (marking.marked[row] < marking.p) isAnyRowShort = true;
    marking.work.scans += length;
  }
}

/** Copies out the states of a row's columns, and counts its ones as seen. */
function visitColumns<Line>(list: IntArray<Line>, length: i32, held: Ints, states: Ints): void {
  for (let position = 0; position < length; position++) {
    const column = list[position];
    const state = held[column];
    states[position] = state;
    held[column] = state - (1 << UNSEEN_SHIFT);
  }
}

/** A one's grade is 0 if its column is full, and rises with the column's urgency. A vector of zeros follows the last. */
function grade(states: Ints, length: i32, p: i32, grades: Bytes): void {
  const scale = f32x4.splat(f32(gradeCount - 2));
  const wanted = i32x4.splat(p);
  const heldMask = i32x4.splat(HELD_MASK);
  const one = i32x4.splat(1);
  for (let position = 0; position < length; position += 4) {
    const state = v128.load(changetype<usize>(states.from(position)));
    const need = i32x4.sub(wanted, v128.and(state, heldMask));
    const unseen = i32x4.shr_u(state, UNSEEN_SHIFT);
    const share = f32x4.div(
      f32x4.mul(f32x4.convert_i32x4_s(i32x4.min_s(need, unseen)), scale),
      f32x4.convert_i32x4_s(unseen),
    );
    const four = i32x4.add(i32x4.trunc_sat_f32x4_s(share), i32x4.min_s(need, one));
    const halved = i16x8.narrow_i32x4_s(four, four);
    v128.store32_lane(changetype<usize>(grades) + position, i8x16.narrow_i16x8_s(halved, halved), 0);
  }
  v128.store(changetype<usize>(grades) + length, i8x16.splat(0));
}

/** A bit for each of the 16 grades from `position` on that is above `floor`. */
function above(grades: Bytes, position: i32, floor: v128): i32 {
  return i8x16.bitmask(i8x16.gt_s(v128.load(changetype<usize>(grades) + position), floor));
}

/** The highest grade that p ones reach, or else 1, by bisection. */
function lowestGradeTaken(grades: Bytes, length: i32, p: i32): i32 {
  let lowest = 0;
  let reaching = p;
  for (let step = gradeCount >> 1; step > 0; step >>= 1) {
    const floor = i8x16.splat(i8(lowest + step - 1));
    let count = 0;
    for (let position = 0; position < length; position += VECTOR) count += popcnt(above(grades, position, floor));
    const enough = -i32(count >= p);
    lowest += step & enough;
    reaching += (count - reaching) & enough;
  }
  surplus = reaching - p;
  return max(lowest, 1);
}

/** Marks the ones from the grade `lowest` up, but for the surplus, and moves them to the front. Returns their number. */
function takeColumns<Line>(marking: Marking<Line>, row: i32, length: i32, lowest: i32): i32 {
  const list = marking.lists.from(marking.rowStart[row]);
  const held = marking.held;
  let front = 0;
  for (let start = 0; start < length; start += WORD) {
    for (let bits = chosenBits(marking.byteScratch, start, length, lowest); bits !== 0; bits &= bits - 1) {
      const position = start + i32(ctz(bits));
      const column = list[position];
      list[position] = list[front];
      list[front++] = column;
      held[column] += 1;
    }
  }
  return front;
}

/** A bit for each one to take in the word at `start`. The surplus is passed over among the first at the lowest grade. */
function chosenBits(grades: Bytes, start: i32, length: i32, lowest: i32): u64 {
  const atLowest = i8x16.splat(i8(lowest));
  const belowLowest = i8x16.splat(i8(lowest - 1));
  let higher: u64 = 0;
  let tied: u64 = 0;
  for (let offset = 0, end = min(WORD, length - start); offset < end; offset += VECTOR) {
    higher |= u64(above(grades, start + offset, atLowest)) << offset;
    tied |= u64(above(grades, start + offset, belowLowest)) << offset;
  }
  tied ^= higher;
  const passed = min(surplus, i32(popcnt(tied)));
  surplus -= passed;
  for (let count = 0; count < passed; count++) tied &= tied - 1;
  return higher | tied;
}

/** Starts a matching with each row's first free column. It reads few of the ones, and needs no column counts. */
export function matchFirstFree<Line>(marking: Marking<Line>): void {
  layOutHolders(marking, 1);
  zeroed(marking.held, marking.columns);
  inSlices(marking, marking.rows, LINES, (it, from, to) => {
    for (let row = from; row < to; row++) it.marked[row] = i32(takeFirstFree(it, row));
  });
}

function takeFirstFree<Line>(marking: Marking<Line>, row: i32): bool {
  const list = marking.lists.from(marking.rowStart[row]);
  const held = marking.held;
  for (let position = 0, length = marking.rowStart[row + 1] - marking.rowStart[row]; position < length; position++) {
    const column = list[position];
    if (held[column] > 0) continue;
    held[column] = 1;
    marking.holdersOf(column)[0] = row;
    list[position] = list[0];
    list[0] = column;
    return true;
  }
  return false;
}
