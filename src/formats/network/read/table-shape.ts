// What a table holds: a matrix of capacities, or a list of arcs, and then which of its columns have their ends.
import { range } from "../../../base/arrays.js";
import { PermflowError } from "../../../base/errors.js";
import { show } from "../../../base/text.js";
import { findColumns } from "../../table/columns.js";
import { isWhole, typeOf } from "../../table/lexicon.js";
import { ambiguous, columnOf, extentOf, type Row, type Table, widthOf } from "../../table/table.js";
import { bareName } from "../attributes.js";
import type { NetworkOptions } from "../options.js";
import { isMissing } from "../values.js";
import { endsByName } from "./end-names.js";

/** Enough rows to tell a column's kind. */
const SAMPLE = 2000;

const AMOUNT_WORDS = /^(capacity|cap|weight|value|cost|flow|length|distance|lower|upper|amount|time)/;

const isNumber = (cell: string): boolean => typeOf(cell) === "number";
const isName = (cell: string): boolean => cell !== "" && !isNumber(cell);
/** What a matrix may hold. */
const isEntry = (cell: string): boolean => isNumber(cell) || isMissing(cell) || /^(\d+\/\d+|[-–∞])$/.test(cell);
const isZero = (cell = ""): boolean => isMissing(cell) || /^(0*[.,]?0*(e[+-]?\d+)?|-)$/i.test(cell);

function holdsEntries(rows: readonly Row[], firstColumn: number): boolean {
  return rows.slice(0, SAMPLE).every(({ cells }) => cells.slice(firstColumn, SAMPLE).every(isEntry));
}

/** Three columns of numbers could be arcs too, but a network's matrix has nothing on its diagonal. */
function isSquare(rows: readonly Row[], width: number): boolean {
  return (
    rows.length === width && holdsEntries(rows, 0) && (width > 3 || rows.every(({ cells }, row) => isZero(cells[row])))
  );
}

/** The options with which the table is read as a matrix, or undefined if it is a list of arcs. */
export function gridOptions(rows: readonly Row[], options: NetworkOptions): NetworkOptions | undefined {
  const { layout, ends, format, rowLabels, header } = options;
  if (layout === "edges" || format === "edges" || ends !== undefined) return undefined;
  const [first, body] = [rows[0], rows.slice(1)];
  const width = widthOf(rows, ({ cells }) => cells.length);
  const headings = new Set(first.cells.slice(first.cells.length < width ? 0 : 1));
  const labels = columnOf(body, 0);
  const named = endsByName(first.cells);
  const shared = labels.filter((label) => headings.has(label)).length;
  const sameLabels = shared === labels.length && new Set(labels).size === shared && shared === headings.size;
  const hasCorner = first.cells[0] === "" || !isNumber(first.cells[0]);
  if (header !== false && body.length > 0 && hasCorner && holdsEntries(body, 1)) {
    const namesShared = shared > 0 && new Set(labels).size === labels.length && labels.some(isName);
    if (sameLabels || (!named && (first.cells[0] === "" || namesShared))) return { header: true, rowLabels: true };
  }
  if (!named && header !== true && isSquare(rows, width)) return { header: false, rowLabels: false };
  const isIndex = first.cells.every((cell, column) => cell === String(column));
  if (!named && (header ?? (isIndex || first.cells.every((cell) => !isNumber(cell)))) && isSquare(body, width)) {
    return { header: true, rowLabels: false };
  }
  return layout === "grid" || rowLabels !== undefined ? {} : undefined;
}

/** Whether the first row of a list of arcs is a header. */
export function hasHeader([first, ...rest]: readonly Row[]): boolean {
  const body = rest.slice(0, SAMPLE);
  const columns = range(extentOf(first)).map((column) => columnOf(body, column).filter((cell) => !isMissing(cell)));
  const recurs = [0, 1].some((side) => columns.slice(0, 2).some((cells) => cells.includes(first.cells[side])));
  const numeric = range(columns.length).filter(
    (column) => columns[column].length > 0 && columns[column].every(isNumber),
  );
  const isHeading = (column: number): boolean => !isMissing(first.cells[column]) && !isNumber(first.cells[column]);
  const values = numeric.filter((column) => column >= 2);
  if (values.length > 0) return values.some(isHeading) || first.cells[0] === "" || isPandasHeader(first, recurs);
  if (first.cells.slice(2).some(isNumber)) return isPandasHeader(first, recurs);
  if (endsByName(first.cells) && !(recurs && first.cells.length === 2)) return true;
  if (recurs || !first.cells.some(isName)) return false;
  if (numeric.length === 2 && numeric.every(isHeading)) return true;
  throw ambiguous(
    first,
    `${show(first.cells.join(", "))} could be a header or the first arc`,
    "--header or --no-header",
  );
}

/** pandas heads columns without names 0, 1, 2. */
function isPandasHeader({ cells }: Row, recurs: boolean): boolean {
  return !recurs && cells.every((cell, column) => cell === String(column));
}

/** The columns of the tails and of the heads. Under unknown headings they are the two that have names in common. */
export function endColumns(
  table: Table,
  header: Row | undefined,
  headings: readonly string[],
  rows: readonly Row[],
  { ends }: NetworkOptions,
): number[] {
  if (ends !== undefined) {
    const columns = findColumns(table, header, ends, "--ends");
    if (columns.length === 2 && columns[0] !== columns[1]) return columns;
    throw new PermflowError("INVALID_OPTION", "--ends takes two columns, such as from,to");
  }
  const named = header ? endsByName(header.cells) : [0, 1];
  if (named) return named;
  const cellsOf = headings.map((_, column) => columnOf(rows.slice(0, SAMPLE), column).filter((cell) => cell !== ""));
  const holdsNames = (column: number): boolean =>
    header?.cells[column] !== "" &&
    !AMOUNT_WORDS.test(bareName(headings[column])) &&
    cellsOf[column].length > 0 &&
    cellsOf[column].every((cell) => isWhole(cell) || !isNumber(cell));
  const candidates = range(Math.min(headings.length, SAMPLE / 20)).filter(holdsNames);
  if (candidates.length === 2 || headings.length === 2) return headings.length === 2 ? [0, 1] : candidates;
  if (headings.length === 3 && candidates.length === 3 && cellsOf[2].every(isWhole) && cellsOf[0].some(isName))
    return [0, 1];
  const pairs = candidates.flatMap((left) => {
    const names = new Set(cellsOf[left]);
    return candidates
      .filter((right) => right > left && cellsOf[right].some((cell) => names.has(cell)))
      .map((right) => [left, right]);
  });
  const textual = pairs.filter((pair) => pair.every((column) => cellsOf[column].some(isName)));
  if (textual.length === 1) return textual[0];
  throw ambiguous(header as Row, "the header does not show which columns have each arc's two nodes", "--ends FROM,TO");
}
