import { PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import type { Cells } from "../cells.js";
import { readEdges } from "./edges.js";
import { readGrid } from "./grid.js";
import { allDifferent, ambiguous, columnOf, extentOf, type Row, type Table, widthOf } from "./table.js";
import { isBinary, isText, isWhole, typeOf } from "./values.js";
import { namesAnEnd, namesARole } from "./words.js";

const MOST_TITLES = 20;

/** Finds the grid or edge list in a table. */
export function interpret(raw: Table): Cells {
  const table = withoutMargin(withoutTitles(raw));
  const rows = table.rows.filter((row) => extentOf(row) > 0);
  if (rows.length === 0 && raw.context.emptyLines !== "keep") {
    throw new PermflowError("MALFORMED_FILE", "the file holds no table");
  }
  const layout = table.context.layout ?? (rows.length === 0 ? "grid" : layoutOf(table, rows));
  return layout === "edges" ? readEdges({ ...table, rows }) : readGrid(table);
}

const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell !== "");

function withoutTitles(table: Table): Table {
  if (table.context.skip !== undefined) return table;
  const content = table.rows.filter((row) => extentOf(row) > 0);
  let titles = 0;
  const most = Math.min(MOST_TITLES, content.length - 1);
  while (titles < most && isTitle(table, content[titles], content.slice(titles + 1, titles + 1 + MOST_TITLES)))
    titles++;
  if (titles === 0) return table;
  for (const row of content.slice(0, titles)) {
    table.notes.push(`line ${row.line}, ${show(filled(row).join(" "))}, was taken for a title`);
  }
  const rows = table.rows.filter((row) => row.line > content[titles - 1].line);
  return { ...table, rows: rows.slice(rows.findIndex((row) => extentOf(row) > 0)) };
}

function isTitle({ delimiter }: Table, row: Row, below: readonly Row[]): boolean {
  const words = filled(row);
  if (!words.some(isText)) return false;
  const width = widthOf(below);
  const heading = below.find((other) => filled(other).length > 1 || extentOf(other) === width) ?? below[0];
  const headings = filled(heading);
  const isHeader = headings.slice(1).length > 0 && headings.slice(1).every(isText);
  if (delimiter === " ") {
    // A sentence splits into words, so only its length tells it from a header.
    const namesBelow = isText(heading.cells[0]) || columnOf(below, 0).every((cell, place) => cell === `${place + 1}`);
    const fits = words.length === width || (words.length === width - 1 && namesBelow);
    return !fits || (isHeader && headings.length < width);
  }
  if (words.length > 1) return isHeader && extentOf(row) < extentOf(heading) && row.cells[0] !== "";
  // The header of a grid with one column.
  if (extentOf(row) === width && width <= 2 && !(isHeader && headings.every(namesARole))) return false;
  const couldBeRow = row.cells[0] !== "" && row.cells.length > 1 && isText(heading.cells[0]) && !isHeader;
  if (couldBeRow && below.some((other) => columnsOf(other, width).includes("")) && !namesARole(heading.cells[0])) {
    throw ambiguous(row, `${show(words[0])} could be a title or a row without ones`, `--skip ${row.line} or --skip 0`);
  }
  return true;
}

function columnsOf({ cells }: Row, width: number): string[] {
  return Array.from({ length: width }, (_, column) => cells[column] ?? "");
}

/** Drops the empty columns to the left of a table that has labels. */
function withoutMargin(table: Table): Table {
  const indent = (row: Row): number => (extentOf(row) > 0 ? row.cells.findIndex((cell) => cell !== "") : Infinity);
  const offset = table.rows.reduce((least, row) => Math.min(least, indent(row)), Infinity);
  if (offset === 0 || offset === Infinity || !table.rows.some((row) => row.cells.some(isText))) return table;
  return { ...table, offset, rows: table.rows.map(({ line, cells }) => ({ line, cells: cells.slice(offset) })) };
}

function layoutOf({ context }: Table, rows: readonly Row[]): "grid" | "edges" {
  const width = widthOf(rows);
  const [corner, second = ""] = rows[0].cells;
  const rest = rows.slice(1);
  if (width < 2 || corner === "" || context.rowLabels !== undefined) return "grid";
  const targets = columnOf(rest, 1);
  const ends = namesAnEnd(corner) && namesAnEnd(second);
  if (ends && (width <= 3 || !targets.every(isBinary))) return "edges";
  const namedTargets = (rest.length > 0 ? targets : [second]).filter(isText).length;
  if (2 * namedTargets > Math.max(targets.filter((cell) => cell !== "").length - 1, 0)) {
    return width <= 3 || (namesARole(corner) && namesARole(second)) ? "edges" : "grid";
  }
  if (width > 3) return "grid";

  const body = isText(second) ? rest : rows;
  const [sources, others] = [columnOf(body, 0), columnOf(body, 1)];
  if (others.every(isBinary) && (sources.every(isBinary) || allDifferent(sources))) return "grid";
  if (namesARole(corner) && namesARole(second)) return "edges";
  const couldBeNames = (cells: string[]): boolean => cells.every((cell) => typeOf(cell) !== "number" || isWhole(cell));
  if (!couldBeNames(sources) || !couldBeNames(others) || others.includes("")) return "grid";
  // Distinct labels beside two numbers, or a small block of values where values are wanted, are grids as a rule.
  if (width === 3 && sources.every(isText) && allDifferent(sources)) return "grid";
  if (context.real && (width === 2 || body.length <= 3 || allDifferent(sources))) return "grid";
  if (body.length === 1) return "grid";
  throw ambiguous(
    rows[0],
    `a table of ${width} columns could be a grid or an edge list`,
    "--layout grid or --layout edges",
  );
}
