import { positionsOf, range } from "../../base/arrays.js";
import type { Matrix } from "../../matrix/matrix.js";
import type { Minor } from "../../verify/results.js";
import type { Starved } from "./prober.js";

/** An upper bound on π, and the minor that proves it. */
export interface Bound {
  readonly most: number;
  minor(): Minor;
}

/** The smallest row count, or column count if the matrix is square. */
export function lineBound({ rows, columns, rowStart }: Matrix, columnCounts: Int32Array): Bound {
  const row = shortestRow(rowStart);
  const inRow = rowStart[row + 1] - rowStart[row];
  const column = rows === columns ? positionOfLeast(columnCounts) : undefined;
  if (column === undefined || columnCounts[column] >= inRow) {
    return { most: inRow, minor: () => ({ rows: [row], columns: range(columns), ones: inRow }) };
  }
  const ones = columnCounts[column];
  return { most: ones, minor: () => ({ rows: range(rows), columns: [column], ones }) };
}

function shortestRow(rowStart: Int32Array): number {
  let shortest = 0;
  for (let row = 0, least = Infinity, rows = rowStart.length - 1; row < rows; row++) {
    if (rowStart[row + 1] - rowStart[row] >= least) continue;
    least = rowStart[row + 1] - rowStart[row];
    shortest = row;
  }
  return shortest;
}

function positionOfLeast(counts: Int32Array): number {
  let position = 0;
  for (let line = 0, least = Infinity, lines = counts.length; line < lines; line++) {
    if (counts[line] >= least) continue;
    least = counts[line];
    position = line;
  }
  return position;
}

/**
 * The strongest minor on a set of rows that cannot have `failed` ones each. It is at least as strong as the one
 * with the columns on the cut's sink side, because it picks the columns for the p it proves, not the p that failed.
 */
export function boundFromRows(starved: Starved, failed: number): Bound {
  const rows = positionsOf(starved.rows);
  const counts = starved.columnCounts;
  const most = largestServed(counts, rows.length, failed);
  const minor = (): Minor => {
    const columns: number[] = [];
    let ones = 0;
    for (let column = 0; column < counts.length; column++) {
      if (counts[column] > most) continue;
      columns.push(column);
      ones += counts[column];
    }
    return { rows, columns, ones };
  };
  return { most, minor };
}

/** The largest p ≤ `most` at which columns with these counts, each giving at most p, can give `rows` rows p each. */
export function largestServed(counts: Int32Array, rows: number, most: number): number {
  const columnsWith = new Int32Array(most + 1);
  for (let column = 0; column < counts.length; column++) columnsWith[Math.min(counts[column], most)]++;
  let giving = counts.length;
  let supply = 0;
  for (let p = 1; p <= most; p++) {
    giving -= columnsWith[p - 1];
    supply += giving;
    if (supply < p * rows) return p - 1;
  }
  return most;
}
