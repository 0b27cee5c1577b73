// A merged cell shows one value across a range, and the file holds it in the first cell alone.
import { positionsOf, range } from "../../base/arrays.js";
import { show } from "../../base/text.js";
import { isText } from "../table/lexicon.js";
import { allDifferent } from "../table/table.js";
import { damaged } from "./parts.js";
import type { Range, Sheet } from "./sheet.js";

const isFilled = (cell: string): boolean => cell !== "";

/** Gives each merged value to all the cells that it spans, in place. Lines before `firstRow` are not part of the table. */
export function spreadMerges({ cells, merges }: Sheet, firstRow: number, notes: string[]): void {
  if (merges.length === 0) return;
  const ranges = withinValues(merges, cells);
  // LibreOffice keeps what was in the covered cells, but does not show it.
  for (const area of ranges) fill(cells, area, "");
  // A row or column with nothing of its own only makes its neighbour taller or wider.
  const counts = cells.map((row) => row.filter(isFilled).length);
  const used = new Uint8Array(cells[0].length);
  for (const row of cells.slice(firstRow)) for (const [column, cell] of row.entries()) if (cell) used[column] = 1;
  const columns = positionsOf(used);

  const wideRows = new Set<number>();
  for (const area of ranges) {
    const { top, left, right } = area;
    const value = cells[top][left];
    if (counts[top] > 1 || !isText(value) || right === left) {
      fill(cells, area, value, (row, column) => counts[row] > 0 && used[column] === 1);
      if (right > left && used.subarray(left + 1, right + 1).includes(1)) wideRows.add(top);
    } else if (top >= firstRow && columns.length > 1 && left <= columns[0] && right >= columns[columns.length - 1]) {
      notes.push(`line ${top + 1}, ${show(value)}, was taken for a title`);
      cells[top][left] = "";
      counts[top] = 0;
    }
  }
  const tableRows = range(cells.length).filter((row) => row >= firstRow && counts[row] > 1);
  joinHeadings(cells, tableRows, wideRows, columns[0], notes);
}

/** The ranges, cut off after the last row and column with a value. Overlaps could take for ever to fill. */
function withinValues(merges: readonly Range[], cells: readonly string[][]): Range[] {
  const [height, width] = [cells.length, cells[0].length];
  const ranges = merges
    .map((area) => ({ ...area, bottom: Math.min(area.bottom, height - 1), right: Math.min(area.right, width - 1) }))
    .filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
  const covered = ranges.reduce(
    (sum, { top, left, bottom, right }) => sum + (bottom - top + 1) * (right - left + 1),
    0,
  );
  if (covered > 4 * height * width) throw damaged("its merged cells overlap");
  return ranges;
}

/** Sets the cells of a range but the first. */
function fill(
  cells: string[][],
  { top, left, bottom, right }: Range,
  value: string,
  wanted?: (row: number, column: number) => boolean,
): void {
  for (let row = top; row <= bottom; row++) {
    for (let column = row === top ? left + 1 : left; column <= right; column++) {
      if (wanted?.(row, column) ?? true) cells[row][column] = value;
    }
  }
}

/** Makes one header of several rows, such as days merged above their shifts, from as many of them as tell the columns apart. */
function joinHeadings(
  cells: string[][],
  tableRows: readonly number[],
  wideRows: ReadonlySet<number>,
  corner: number,
  notes: string[],
): void {
  const depth = tableRows.findIndex((row) => !wideRows.has(row));
  if (depth < 1) return;
  const levels = tableRows.slice(0, depth + 1).map((row) => cells[row]);
  const headingsIn = (row: readonly string[]): string[] => row.slice(corner + 1).filter(isFilled);
  const lowest = levels[depth];
  // Numbers, such as hours under their days, are headings only in a row that has no name of its own.
  const isNameless = lowest[corner] === "" || lowest[corner] === levels[0][corner];
  const areHeadings = levels.every((row) => headingsIn(row).every(isText)) && headingsIn(lowest).length > 0;
  if (!areHeadings && !(isNameless && headingsIn(levels[0]).every(isText))) return;

  const joined = (rows: readonly string[][]): string[] =>
    lowest.map((_, column) => [...new Set(rows.map((row) => row[column]).filter(isFilled))].join(" "));
  const tellsApart = allDifferent(headingsIn(lowest)) && headingsIn(lowest).every(isText);
  const header = tellsApart
    ? lowest.map((_, column) => levels.findLast((row) => row[column])?.[column] ?? "")
    : joined(levels);
  header[corner] = lowest[corner];
  for (const row of levels) row.fill("");
  cells[tableRows[depth]] = header;
  notes.push(`lines ${tableRows[0] + 1} to ${tableRows[depth] + 1} were read as one header`);
}
