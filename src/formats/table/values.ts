import { PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import { kindOf } from "../cells.js";
import { ambiguous, placeOf, type Row, type Table } from "./table.js";
import { CROSSES, NO, TICKS, YES } from "./words.js";

export type CellType = "blank" | "number" | "mark" | "text";

/** Digits in threes, with or without decimals: 1,234.5 and 1.234,5, or with spaces or apostrophes. */
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([,' \u00a0\u202f’]\d{3})+(\.\d+)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.' \u00a0\u202f’]\d{3})+(,\d+)?$/,
};

/** The number in plain decimal text, if the cell is one under this decimal mark. */
function numberIn(cell: string, decimal: "point" | "comma"): string | undefined {
  const percent = cell.endsWith("%");
  const signed = (percent ? cell.slice(0, -1).trimEnd() : cell)
    .replace(/[０-９．，]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^−/, "-");
  const digits = GROUPED[decimal].test(signed)
    ? signed.replace(decimal === "point" ? /[^\d.+-]/g : /[^\d,+-]/g, "")
    : signed;
  if (decimal === "comma" && digits.includes(".")) return undefined;
  const text = (decimal === "comma" ? digits.replace(",", ".") : digits) + (percent ? "e-2" : "");
  // Not Fortran's exponent, since a label such as 1D2 is likelier.
  return kindOf(text) === undefined || /[d/]/i.test(text) ? undefined : text;
}

export function typeOf(cell: string): CellType {
  if (cell === "") return "blank";
  if (cell === "0" || cell === "1") return "number";
  const word = cell.toLowerCase();
  if (YES.has(word) || NO.has(word)) return "mark";
  return (numberIn(cell, "point") ?? numberIn(cell, "comma")) === undefined ? "text" : "number";
}

export const isText = (cell: string): boolean => typeOf(cell) === "text";
export const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
/** Text, since it is as likely to be a date. */
export const isFraction = (cell: string): boolean => /^\d+\/\d+$/.test(cell);
export const NO_FRACTIONS = "is not a decimal (multiply fractions by a common denominator)";
/** Blank, a mark, 0 or 1. */
export const isBinary = (cell: string): boolean => /^([01]([.,]0+)?)?$/.test(cell) || typeOf(cell) === "mark";

/** Returns the reader of a table's values, from `firstColumn` on, as decimal text. */
export function valueReader(
  table: Table,
  rows: readonly Row[],
  firstColumn: number,
): (row: Row, column: number) => string {
  const decimal =
    table.context.decimal ??
    (table.context.purpose !== "pattern" ? decimalMarkOf(table, rows, firstColumn) : undefined);
  const has = (marks: ReadonlySet<string>): boolean =>
    rows.some(({ cells }) =>
      cells.some((cell, column) => cell > "9" && column >= firstColumn && marks.has(cell.toLowerCase())),
    );
  const crossesAreZeros = has(TICKS) && has(CROSSES);
  if (crossesAreZeros) table.notes.push("the table has both ticks and crosses, so the crosses were read as zeros");
  return (row, column) => {
    const cell = row.cells[column] ?? "";
    if (cell === "0" || cell === "1") return cell;
    const word = cell.toLowerCase();
    if (YES.has(word)) return crossesAreZeros && CROSSES.has(word) ? "0" : "1";
    if (cell === "" || NO.has(word)) return table.context.purpose === "costs" ? "" : "0";
    // Whether a number is zero does not depend on its decimal mark.
    const text = decimal ? numberIn(cell, decimal) : (numberIn(cell, "point") ?? numberIn(cell, "comma"));
    if (text !== undefined) return text;
    if (isFraction(cell)) return cell;
    const expected =
      decimal && !isText(cell) ? `a number with a decimal ${decimal}` : "a number or a mark such as x or no";
    const cause = isFraction(cell) ? NO_FRACTIONS : `is not ${expected}`;
    throw new PermflowError("MALFORMED_FILE", `${placeOf(table, row, column)}: ${show(cell)} ${cause}`);
  };
}

/** By the first number that reads only one way; failing that, by what is usual with the delimiter. */
function decimalMarkOf({ delimiter }: Table, rows: readonly Row[], firstColumn: number): "point" | "comma" {
  const usual = delimiter === ";" ? "comma" : "point";
  let doubt: PermflowError | undefined;
  for (const row of delimiter === undefined ? [] : rows) {
    for (const cell of row.cells.slice(firstColumn).filter((text) => /[.,]/.test(text))) {
      const [point, comma] = [numberIn(cell, "point"), numberIn(cell, "comma")];
      if ((point === undefined) !== (comma === undefined)) return point === undefined ? "comma" : "point";
      if (point === undefined || !cell.includes(usual === "comma" ? "." : ",")) continue;
      doubt ??= ambiguous(row, `${show(cell)} could be ${point} or ${comma}`, "--decimal point or --decimal comma");
    }
  }
  if (doubt) throw doubt;
  return usual;
}
