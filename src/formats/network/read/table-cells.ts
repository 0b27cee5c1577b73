import { range } from "../../../base/arrays.js";
import { marksOf } from "../../options.js";
import { typeOf } from "../../table/lexicon.js";
import { withPlainMoney } from "../../table/notations.js";
import type { Row, Table } from "../../table/table.js";
import { decimalMarkOf, refuseUncomputed, valueReader } from "../../table/values.js";
import type { Columns } from "../listing.js";
import { numberOrText, type Value } from "../values.js";
import { freeName } from "../write/fields.js";

const SMALL_WHOLE = /^-?(0|[1-9]\d{0,14})$/;
const POINTED = /^-?\d+\.\d+$/;
/** Such as a postcode, which is text. */
const LEADING_ZERO = /^0\d+$/;
/** Such a number shows the table's decimal mark, since its digits are not in threes. */
const SHOWS_MARK = /^-?\d+[.,](\d\d?|\d{4,})$/;

/** A column goes by its heading, or else by its number. */
export function headingsOf(header: Row | undefined, width: number): string[] {
  const taken = new Set<string>();
  return range(width).map((column) => {
    const name = freeName(header?.cells[column] || String(column + 1), (other) => taken.has(other));
    taken.add(name);
    return name;
  });
}

/** Turns cells into attributes' values. */
export interface CellReader {
  readonly decimal: "point" | "comma";
  /** Whether an option or a number says which mark it is. */
  readonly isSure: boolean;
  valueAt(row: Row, column: number): Value;
}

/** Whether a cell is a number that may be spelt in a local way. */
const isSpelt = (cell: string): boolean =>
  SHOWS_MARK.test(cell) || (!SMALL_WHOLE.test(cell) && !LEADING_ZERO.test(cell) && typeOf(cell) === "number");

/** The reader for these columns, with the decimal mark that their numbers show. */
export function cellReader(table: Table, rows: readonly Row[], columns: readonly number[]): CellReader {
  const telling = rows.findIndex(({ cells }) => columns.some((column) => SHOWS_MARK.test(cells[column] ?? "")));
  const numbers = rows
    .slice(0, telling < 0 ? undefined : telling + 1)
    .filter(({ cells }) => columns.some((column) => isSpelt(cells[column] ?? "")))
    .map(({ line, cells }) => ({ line, cells: columns.map((column) => cells[column] ?? "").filter(isSpelt) }));
  const decimal = table.context.decimal ?? decimalMarkOf(table, numbers, 0);
  const read = valueReader({ ...table, context: { ...table.context, decimal } }, numbers, 0);
  const marks = marksOf(table.context);
  const valueAt = (row: Row, column: number): Value => {
    const cell = row.cells[column] ?? "";
    const word = cell.toLowerCase();
    if (cell === "" || marks.get(word) === "") return undefined;
    if (marks.has(word)) return Number(marks.get(word));
    refuseUncomputed(row, cell);
    if (SMALL_WHOLE.test(cell)) return Number(cell);
    if (decimal === "point" && marks.size === 0 && POINTED.test(cell)) return numberOrText(cell);
    if (word === "true" || word === "false") return word === "true";
    return isSpelt(cell) ? numberOrText(read(row, column)) : cell;
  };
  return { decimal, isSure: telling >= 0 || table.context.decimal !== undefined, valueAt };
}

/** Makes attributes of some columns. `rows[i]` belongs to item `items[i]`. */
export function setAttributes(
  table: Table,
  given: readonly Row[],
  items: (row: number) => number,
  names: ReadonlyMap<number, string>,
  columns: Columns,
): void {
  const rows = [...names.keys()].reduce((current, column) => withPlainMoney(table, current, column), given);
  const { valueAt } = cellReader(table, rows, [...names.keys()]);
  for (const [column, name] of names) {
    for (const [place, row] of rows.entries()) columns.set(items(place), name, valueAt(row, column));
  }
}
