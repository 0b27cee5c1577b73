import { PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import type { Cells } from "../cells.js";
import type { Layout } from "../options.js";
import { readEdges } from "./edges.js";
import { inNamedOrder } from "./ends.js";
import { readGrid } from "./grid.js";
import { holdsLists, readLists } from "./lists.js";
import { allDifferent, ambiguous, columnOf, contentOf, type Row, type Table, widthOf } from "./table.js";
import { withoutMargin, withoutTitles } from "./titles.js";
import { isBinary, isFraction, isText, isWhole, NO_FRACTIONS, typeOf } from "./values.js";
import { namesAnEnd, namesARole } from "./words.js";

/** The table without the titles above it, the margin to its left, and the columns that are to be ignored. */
export function trimmed(table: Table): Table {
  return withoutMargin(withoutTitles(table));
}

/** Finds the grid, the edge list or the lists of names in a table. */
export function interpret(raw: Table): Cells {
  const table = inNamedOrder(trimmed(raw));
  const rows = contentOf(table);
  if (rows.length === 0) {
    if (raw.context.emptyLines === "keep") return readGrid(table);
    throw new PermflowError("MALFORMED_FILE", "the file holds no table");
  }
  refuseFractions(table, rows);
  const layout = table.context.layout ?? layoutOf(table, rows);
  if (layout === "grid") return readGrid(table);
  return (layout === "edges" ? readEdges : readLists)({ ...table, rows });
}

/** In a grid of bare numbers, fractions would pass for labels, or for the names in an edge list. */
function refuseFractions({ context }: Table, rows: readonly Row[]): void {
  const { layout, header, rowLabels, purpose } = context;
  if ((layout && layout !== "grid") || header || rowLabels || rows[0].cells[0] === "") return;
  // Above or beside 0s and 1s they are dates.
  const from = purpose === "pattern" ? 1 : 0;
  const isEntry = (cell: string, column: number): boolean => column >= from && isFraction(cell);
  const row = rows.slice(from).find(({ cells }) => cells.some(isEntry));
  if (!row) return;
  if (rows.some(({ cells }) => cells.some((cell) => isText(cell) && !isFraction(cell)))) return;
  const cause = `${show(row.cells.find(isEntry))} ${NO_FRACTIONS}, but could be a label`;
  throw ambiguous(row, cause, "--header, --row-labels or --layout edges");
}

function layoutOf({ context }: Table, rows: readonly Row[]): Layout {
  const width = widthOf(rows);
  const [corner, second = ""] = rows[0].cells;
  const rest = rows.slice(1);
  if (width < 2 || context.rowLabels !== undefined) return "grid";
  const targets = columnOf(rest, 1);
  // pandas heads only the values of a stacked table.
  if (corner === "") return width === 3 && second === "" && rest.length > 0 && targets.every(isText) ? "edges" : "grid";
  const ends = namesAnEnd(corner) && namesAnEnd(second);
  if (ends && (width <= 3 || !targets.every(isBinary))) return "edges";
  if (holdsLists(rows)) return "lists";
  // A word that stands in the second column and in the third is a mark, if not a known one.
  const seconds = new Set(targets.filter(isText));
  if (allDifferent(columnOf(rest, 0)) && columnOf(rest, 2).some((cell) => seconds.has(cell))) return "grid";
  const namedTargets = (rest.length > 0 ? targets : [second]).filter(isText).length;
  if (2 * namedTargets > Math.max(targets.filter((cell) => cell !== "").length - 1, 0)) {
    return width <= 3 || (namesARole(corner) && namesARole(second)) ? "edges" : "grid";
  }
  if (width > 3) return "grid";

  const body = isText(second) ? rest : rows;
  const [sources, others] = [columnOf(body, 0), columnOf(body, 1)];
  if (
    others.every(isBinary) &&
    ((sources.filter((cell) => !isText(cell)).every(isBinary) && sources.some(isBinary)) || allDifferent(sources))
  )
    return "grid";
  if (namesARole(corner) && namesARole(second)) return "edges";
  const couldBeNames = (cells: string[]): boolean => cells.every((cell) => typeOf(cell) !== "number" || isWhole(cell));
  if (!couldBeNames(sources) || !couldBeNames(others) || others.includes("")) return "grid";
  // Distinct labels beside two numbers, or a small block of values where values are wanted, are grids as a rule.
  if (width === 3 && sources.every(isText) && allDifferent(sources)) return "grid";
  if (context.purpose !== "pattern" && (width === 2 || body.length <= 3 || allDifferent(sources))) return "grid";
  if (body.length === 1) return "grid";
  throw ambiguous(
    rows[0],
    `a table of ${width} columns could be a grid or an edge list`,
    "--layout grid or --layout edges",
  );
}
