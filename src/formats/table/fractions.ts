// 1/6 is a number in one table, and a day in June in another.
import { show } from "../../base/text.js";
import { fractionIn, isWhole, lexiconOf } from "./lexicon.js";
import {
  allDifferent,
  ambiguous,
  columnOf,
  contentOf,
  extentOf,
  findCell,
  type Row,
  type Table,
  widthOf,
} from "./table.js";
import { namesADate, namesARole } from "./words.js";

const isFraction = (cell: string): boolean => fractionIn(cell) !== undefined;

function couldBeDate(cell: string): boolean {
  const parts = /^(\d{1,4})\/(\d{1,4})$/.exec(cell)?.slice(1).map(Number) ?? [0, 0];
  const [less, more] = [Math.min(...parts), Math.max(...parts)];
  // A day and a month, a month and a year, or a season such as 2024/25.
  return less >= 1 && ((less <= 12 && more <= 31) || (more >= 1900 && more <= 2100));
}

/** The table, marked if its fractions are numbers. Either way, a fraction among the values is read as one. */
export function withFractions(table: Table): Table {
  const rows = contentOf(table);
  const { layout = "grid" } = table.context;
  if (layout !== "grid" || !findCell(rows, 0, isFraction)) return table;
  const areNumbers = findCell(rows.slice(1), 1, isFraction)
    ? areNumbersInside(table, rows)
    : areNumbersOnEdges(table, rows);
  return { ...table, hasFractions: areNumbers };
}

function otherTextIn(table: Table, rows: readonly Row[], firstColumn: number): boolean {
  return findCell(rows, firstColumn, lexiconOf({ ...table, hasFractions: true }).isText) !== undefined;
}

/** Only the first row or column has fractions. They are labels unless plain numbers stand among them. */
function areNumbersOnEdges(table: Table, rows: readonly Row[]): boolean {
  const { header, rowLabels, purpose } = table.context;
  const { typeOf } = lexiconOf(table);
  const [corner, ...top] = rows[0].cells.slice(0, extentOf(rows[0]));
  const onTop = top.some(isFraction);
  const given = onTop ? header : rowLabels;
  if (given !== undefined) return !given;
  if (corner === "" || namesARole(corner)) return false;
  const edge = (onTop ? rows[0].cells : columnOf(rows, 0)).filter((cell) => cell !== "");
  if (rows.length === 1 || edge.some((cell) => typeOf(cell) === "number")) return true;
  const fractions = edge.filter(isFraction);
  if (otherTextIn(table, rows, 0)) return onTop && !allDifferent(fractions);
  if (!allDifferent(fractions) || !fractions.every(couldBeDate)) return true;
  if (purpose === "pattern" || fractions.length < 3) return purpose !== "pattern";
  const [what, flags] = onTop ? ["row", "--header or --no-header"] : ["column", "--row-labels or --no-row-labels"];
  throw ambiguous(rows[0], `${show(fractions[0])} and the rest of the first ${what} could be dates or values`, flags);
}

/** Fractions stand where a grid has its values, but where an edge list and lists of names have names. */
function areNumbersInside(table: Table, rows: readonly Row[]): boolean {
  const { layout, rowLabels, purpose } = table.context;
  const body = rows.slice(1);
  if (layout === "grid" || rowLabels !== undefined) return true;
  if (otherTextIn(table, body, 1)) return false;
  const [corner, second = ""] = rows[0].cells;
  const [names, dates] = [columnOf(body, 0), columnOf(body, 1)];
  const headsEnds = namesARole(corner) && (namesADate(second) || namesARole(second));
  if (corner === "" || (names.some(isFraction) && !headsEnds)) return true;
  const { isText } = lexiconOf(table);
  const width = widthOf(rows);
  if (width <= 3 && dates.every(couldBeDate) && !body.some(({ cells }) => couldBeDate(cells[2] ?? ""))) {
    const repeats = !allDifferent(isFraction(second) ? [corner, ...names] : names);
    if (namesADate(second) || namesARole(second) || (repeats && names.every(isText))) return false;
    if (purpose === "pattern" && (repeats ? names.every(isWhole) : width === 2 && names.every(isText))) return false;
  }
  const listsDates = (row: Row): boolean => {
    const items = row.cells.slice(1, extentOf(row));
    return isText(row.cells[0]) && items.every(couldBeDate) && allDifferent(items);
  };
  if (purpose !== "pattern" || !body.every(listsDates)) return true;
  if (body.some((row) => extentOf(row) < width)) return false;
  throw ambiguous(
    body[0],
    `${show(dates[0])} could be a value, or a date in a list`,
    "--layout grid or --layout lists",
  );
}
