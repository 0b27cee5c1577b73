// Passes over the lines' counts, for bounds and minors. They run once or twice, so in JavaScript they would run cold.
import { Ints, ints } from "./arrays";

export function positionOfLeast(counts: Ints, length: i32): i32 {
  let position = 0;
  for (let line = 0, least = i32.MAX_VALUE; line < length; line++) {
    if (counts[line] >= least) continue;
    least = counts[line];
    position = line;
  }
  return position;
}

export function shortestRow(rowStart: Ints, rows: i32): i32 {
  let shortest = 0;
  for (let row = 0, least = i32.MAX_VALUE; row < rows; row++) {
    const length = rowStart[row + 1] - rowStart[row];
    if (length >= least) continue;
    least = length;
    shortest = row;
  }
  return shortest;
}

/** Replaces the values by the positions of those from `low` to `high`, and returns their number. */
export function keepPositions(values: Ints, length: i32, low: i32, high: i32): i32 {
  let kept = 0;
  for (let position = 0; position < length; position++) {
    const value = values[position];
    values[kept] = position;
    kept += i32(value >= low) & i32(value <= high);
  }
  return kept;
}

/** The sum of the counts that are at most `most`. */
export function sumUpTo(counts: Ints, length: i32, most: i32): i32 {
  let sum = 0;
  for (let line = 0; line < length; line++) sum += counts[line] & -i32(counts[line] <= most);
  return sum;
}

/** The largest p ≤ `most` at which columns with these counts, each giving at most p, can give `rows` rows p each. */
export function largestServed(counts: Ints, columns: i32, rows: i32, most: i32): i32 {
  const columnsWith = ints(most + 1).fill(0, most + 1);
  for (let column = 0; column < columns; column++) {
    const excess = counts[column] - most;
    const count = most + (excess & (excess >> 31));
    columnsWith[count] += 1;
  }
  let supply: i64 = 0;
  for (let p = 1, giving = columns; p <= most; p++) {
    giving -= columnsWith[p - 1];
    supply += giving;
    if (supply < i64(p) * rows) return p - 1;
  }
  return most;
}
