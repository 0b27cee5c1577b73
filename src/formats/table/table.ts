import { PermflowError } from "../../base/errors.js";
import { checkLimit } from "../../base/options.js";
import { type ReadContext, wordsIn } from "../options.js";
import { flagWith } from "../readings.js";

export const MAX_TABLE_CELLS = 64_000_000;

export function checkTableCells(cells: number): void {
  checkLimit(cells, MAX_TABLE_CELLS, "cells in a table");
}

export interface Row {
  /** The line of the file, or row of the sheet, counted from 1. */
  readonly line: number;
  /** Trimmed. A row may be shorter than the table is wide. */
  readonly cells: readonly string[];
}

/** The cells of a delimited text or a sheet, before anything is known of their meaning. */
export interface Table {
  readonly rows: readonly Row[];
  /** Absent for a sheet or another format of its own, whose numbers have no local spelling and whose rows cannot be cut short. */
  readonly delimiter?: string;
  /** The number of empty columns that were dropped on the left. */
  readonly offset: number;
  /** Where each column was in the file, counted from 0, once some have been moved or left out. It replaces `offset`. */
  readonly origins?: readonly number[];
  /** Whether a cell such as 1/6 is a number, and not a date. */
  readonly hasFractions?: boolean;
  /** Whether the values were written as ranks, such as "1st". */
  readonly ranked?: boolean;
  /** For JSON: whether a row may leave out the blanks at its end, or must be as long as the others. */
  readonly shortRows?: "trimmed" | "refused";
  readonly container: string;
  readonly context: ReadContext;
  readonly notes: string[];
}

/** The position after the last cell that is not blank. */
export function extentOf({ cells }: Row): number {
  let extent = cells.length;
  while (extent > 0 && cells[extent - 1] === "") extent--;
  return extent;
}

export const lengthOf = ({ cells }: Row): number => cells.length;

/** The rows that are not empty. */
export function contentOf({ rows }: Table): Row[] {
  return rows.filter(({ cells }) => cells.some((cell) => cell !== ""));
}

export function widthOf(rows: readonly Row[], measure: (row: Row) => number = extentOf): number {
  return rows.reduce((widest, row) => Math.max(widest, measure(row)), 0);
}

export function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}

export function allDifferent(names: readonly string[]): boolean {
  const seen = new Set<string>();
  return names.every((name, place) => seen.add(name).size > place);
}

/** Below this length, a row is quicker to go through than to summarise. */
export const LONG_ROW = 32;
const summaries = new WeakMap<readonly string[], string[]>();

/** The cells after a row's first, without most repeats. Testing these is much quicker than testing a long row's cells. */
export function varietyOf({ cells }: Row): readonly string[] {
  if (cells.length < LONG_ROW) return cells.slice(1);
  const known = summaries.get(cells);
  if (known) return known;
  const different = new Set<string>();
  // Most grids have two or three different cells, which are quicker to compare with than to look up.
  let [latest, earlier, earliest]: (string | undefined)[] = [];
  const digits = new Uint8Array(128);
  for (let column = 1; column < cells.length; column++) {
    const cell = cells[column];
    if (cell.length === 1 && cell.charCodeAt(0) < digits.length) {
      if (digits[cell.charCodeAt(0)]) continue;
      digits[cell.charCodeAt(0)] = 1;
    } else if (cell === latest || cell === earlier || cell === earliest) continue;
    different.add(cell);
    earliest = earlier;
    earlier = latest;
    latest = cell;
  }
  const variety = [...different];
  summaries.set(cells, variety);
  return variety;
}

/** The first cell from `firstColumn` on that passes a test, leaving out the column `except`. */
export function findCell(
  rows: readonly Row[],
  firstColumn: number,
  passes: (cell: string) => boolean,
  except = -1,
): { row: Row; cell: string } | undefined {
  for (const row of rows) {
    const { cells } = row;
    const isLong = cells.length >= LONG_ROW;
    if (isLong && !(firstColumn === 0 && passes(cells[0])) && !varietyOf(row).some(passes)) continue;
    for (let column = firstColumn; column < cells.length; column++) {
      if (column !== except && passes(cells[column])) return { row, cell: cells[column] };
    }
  }
  return undefined;
}

/** The table with only these columns, in this order. A short row stays short. */
export function withColumns(table: Table, columns: readonly number[]): Table {
  const rows = table.rows.map(({ line, cells }) => {
    const length = columns.findLastIndex((column) => column < cells.length) + 1;
    return { line, cells: columns.slice(0, length).map((column) => cells[column] ?? "") };
  });
  return { ...table, rows, origins: columns.map((column) => originOf(table, column)) };
}

/** Where a column was in the file, counted from 0. */
export function originOf({ offset, origins }: Table, column: number): number {
  return origins?.[column] ?? offset + column;
}

export function placeOf(table: Table, { line }: Row, column: number): string {
  return `line ${line}, column ${originOf(table, column) + 1}`;
}

/** The flag that leaves these columns out, as well as those that are left out already. */
export function ignoreFlag(table: Table, columns: readonly number[]): string {
  const headings = contentOf(table)[0].cells;
  const nameOf = (column: number): string => {
    const heading = headings[column] ?? "";
    const isPlain =
      /^\p{L}[\p{L} -]{1,30}$/u.test(heading) && headings.indexOf(heading) === headings.lastIndexOf(heading);
    const number = String(originOf(table, column) + 1);
    // A number could be another column's heading, and then the column's letter serves.
    const letter = String.fromCharCode(65 + originOf(table, column));
    return isPlain && headings.length >= widthOf(table.rows)
      ? heading
      : headings.includes(number) && letter <= "Z"
        ? letter
        : number;
  };
  const list = [...wordsIn(table.context.ignoreColumns), ...columns.map(nameOf)].join();
  return flagWith("--ignore-columns", list);
}

export function ambiguous({ line }: Row, cause: string, flags: string): PermflowError {
  return new PermflowError("AMBIGUOUS_FILE", `line ${line}: ${cause}; say which with ${flags}`);
}
