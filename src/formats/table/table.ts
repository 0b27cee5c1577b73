import { PermflowError } from "../../base/errors.js";
import { checkLimit } from "../../base/options.js";
import type { ReadContext } from "../options.js";

const MAX_TABLE_CELLS = 64_000_000;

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
  readonly container: string;
  readonly context: ReadContext;
  readonly notes: string[];
}

/** The position after the last cell that is not blank. */
export function extentOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** The rows that are not empty. */
export function contentOf({ rows }: Table): Row[] {
  return rows.filter((row) => extentOf(row) > 0);
}

export function widthOf(rows: readonly Row[], measure: (row: Row) => number = extentOf): number {
  return rows.reduce((widest, row) => Math.max(widest, measure(row)), 0);
}

export function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}

export function allDifferent(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}

export function placeOf({ offset }: Table, { line }: Row, column: number): string {
  return `line ${line}, column ${offset + column + 1}`;
}

export function ambiguous({ line }: Row, cause: string, flags: string): PermflowError {
  return new PermflowError("AMBIGUOUS_FILE", `line ${line}: ${cause}; say which with ${flags}`);
}
