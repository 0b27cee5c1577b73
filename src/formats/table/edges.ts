import { malformed } from "../../base/errors.js";
import { show } from "../../base/text.js";
import { CellList, type Cells } from "../cells.js";
import { ambiguous, columnOf, extentOf, type Row, type Table, widthOf } from "./table.js";
import { isText, isWhole, valueReader } from "./values.js";
import { namesARole, namesAWeight } from "./words.js";

/** Each line names a row and a column, and may give a value. One name alone makes a line without ones. */
export function readEdges(table: Table): Cells {
  const { context, notes } = table;
  const header = (context.header ?? hasHeader(table.rows)) ? table.rows[0] : undefined;
  const rows = header ? table.rows.slice(1) : table.rows;
  const valueColumn = findValueColumn(table, header, rows);
  const valueAt = valueReader(table, rows, 2);
  const sides = [new Map<string, number>(), new Map<string, number>()];
  const list = new CellList();
  for (const row of rows) {
    if (table.delimiter !== undefined && row.cells.length < Math.max(2, valueColumn + 1)) {
      throw malformed(row.line, `${show(row.cells.join(" "))} has too few cells for this edge list`);
    }
    const [from, to] = sides.map((numberOf, side) => {
      const name = (row.cells[side] ?? "").normalize();
      if (name !== "" && !numberOf.has(name)) numberOf.set(name, numberOf.size);
      return numberOf.get(name);
    });
    if (from !== undefined && to !== undefined) list.add(from, to, valueColumn < 0 ? "1" : valueAt(row, valueColumn));
  }
  const [rowLabels, columnLabels] = sides.map((numberOf) => [...numberOf.keys()]);
  for (const labels of [rowLabels, columnLabels]) noteLookalikes(labels, notes);
  const description = `${table.container} edge list ${header ? "with" : "without"} a header`;
  return list.finish({
    rows: rowLabels.length,
    columns: columnLabels.length,
    rowLabels,
    columnLabels,
    description,
    notes,
  });
}

function hasHeader([first, ...rest]: readonly Row[]): boolean {
  const names = [0, 1].map((side) => first.cells[side] ?? "");
  const sides = [0, 1].map((side) => columnOf(rest, side));
  if (names.every(namesARole)) return true;
  if (names.some((name, side) => name === "" || sides[side].includes(name)) || !names.some(isText)) return false;
  if (rest.length === 0) return false;
  const third = columnOf(rest, 2).filter((cell) => cell !== "");
  if (third.length > 0 && !third.some(isText)) return isText(first.cells[2] ?? "");
  if (names.some((name, side) => namesARole(name) || (isText(name) && sides[side].every(isWhole)))) return true;
  throw ambiguous(first, `${show(names.join(", "))} could be a header or the first pair`, "--header or --no-header");
}

/** The position of the values, or −1. */
function findValueColumn({ rows: all, notes }: Table, header: Row | undefined, rows: readonly Row[]): number {
  const width = widthOf(all);
  const named = header?.cells.findIndex((cell, column) => column > 1 && namesAWeight(cell)) ?? -1;
  const third = columnOf(rows, 2).filter((cell) => cell !== "");
  const holdsValues = width === 3 && third.length > 0 && 2 * third.filter(isText).length <= third.length;
  const column = named >= 0 ? named : holdsValues ? 2 : -1;
  const wide = rows.find((row) => extentOf(row) > (header ? header.cells.length : 3));
  if (wide) throw malformed(wide.line, `${extentOf(wide)} cells are too many for this edge list`);
  if (width > (column < 0 ? 2 : 3))
    notes.push(`only the two names${column < 0 ? "" : " and the value"} of each line were used`);
  return column;
}

function noteLookalikes(labels: readonly string[], notes: string[]): void {
  const seen = new Map<string, string>();
  for (const label of labels) {
    const other = seen.get(label.toLowerCase());
    if (other !== undefined) return void notes.push(`${show(other)} and ${show(label)} were read as different names`);
    seen.set(label.toLowerCase(), label);
  }
}
