import { show } from "../../base/text.js";
import type { Cells } from "../cells.js";
import { readEdges } from "./edges.js";
import { allDifferent, ambiguous, columnOf, type Row, type Table } from "./table.js";
import { isText, isWhole } from "./values.js";
import { namesARole } from "./words.js";

/** A form's tick boxes put several names into one cell. */
const SEPARATOR = /[,;\n]/;

/** The names after a line's first cell. */
function namesIn({ cells }: Row): string[] {
  return cells
    .slice(1)
    .flatMap((cell) => cell.split(SEPARATOR))
    .map((name) => name.trim())
    .filter((name) => name !== "");
}

/** Whether each line is a different name and then its own list of names, which an edge list would cut short. */
export function holdsLists(rows: readonly Row[]): boolean {
  const body = rows.slice(1);
  if (!allDifferent(columnOf(rows, 0)) || !body.every(({ cells }) => cells.slice(1).every(isNameOrBlank))) return false;
  // Anything else is likelier a grid whose marks are unknown words.
  if (!body.every(({ cells }) => hasNoGapOrRepeat(cells.slice(1)))) return false;
  const lists = rows.map(namesIn);
  const vocabulary = new Set(lists.slice(1).flat());
  if (lists.slice(1).every((names) => names.length === vocabulary.size)) return false;
  const leading = new Set(lists.map(([name]) => name));
  const later = lists.flatMap((names) => names.slice(1));
  const overlap = later.some((name) => leading.has(name));
  if (!overlap && allDifferent(later)) return false;
  const crowded = body.find(({ cells }) => cells.slice(1).some((cell) => SEPARATOR.test(cell)));
  if (!crowded && overlap) return true;
  const row = crowded ?? rows[lists.findLastIndex((names) => names.length > 1)];
  const cause = `${show(namesIn(row).join(", "))} could be a list of columns, or one column and more about it`;
  throw ambiguous(row, cause, "--layout lists or --layout edges");
}

const isNameOrBlank = (cell: string): boolean => cell === "" || isText(cell);

function hasNoGapOrRepeat(cells: readonly string[]): boolean {
  const names = cells.filter((cell) => cell !== "");
  return allDifferent(names) && names.every((name, place) => name === cells[place]);
}

/** Each line names a row and then the columns of its ones. */
export function readLists(table: Table): Cells {
  const header = table.context.header ?? hasHeader(table.rows);
  const rows = table.rows.slice(Number(header)).flatMap((row) => {
    const names = namesIn(row);
    return (names.length > 0 ? names : [""]).map((name) => ({ line: row.line, cells: [row.cells[0], name] }));
  });
  const cells = readEdges({ ...table, rows, context: { ...table.context, header: false } });
  return { ...cells, description: `${table.container} lists of names ${header ? "with" : "without"} a header` };
}

function hasHeader([first, ...rest]: readonly Row[]): boolean {
  const below = new Set(rest.flatMap(namesIn));
  const [corner] = first.cells;
  if (rest.length === 0 || isWhole(corner) || namesIn(first).some((name) => below.has(name))) return false;
  if (corner === "" || namesARole(corner)) return true;
  throw ambiguous(first, `${show(corner)} could start a header or the first list`, "--header or --no-header");
}
