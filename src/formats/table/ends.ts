import { range } from "../../base/arrays.js";
import { isWhole, type Lexicon, lexiconOf } from "./lexicon.js";
import { allDifferent, columnOf, contentOf, originOf, type Row, type Table, widthOf } from "./table.js";
import { findEnds, namesARole } from "./words.js";

/** Two columns of names, and perhaps a value, after one that only numbers the lines, as pandas and databases write it. */
function endsAfterIndex(rows: readonly Row[], { isText }: Lexicon): number[] | undefined {
  const width = widthOf(rows);
  if (width !== 3 && (width !== 4 || columnOf(rows, 3).some(isText))) return undefined;
  const [index, ...names] = [0, 1, 2].map((column) => columnOf(rows, column));
  const isIndex = rows.length > 1 && index.every(isWhole) && allDifferent(index);
  return isIndex && names.every((cells) => cells.every(isText)) ? [1, 2] : undefined;
}

/** Two columns of names under headings such as "person" and "job", with the values before or between them. */
function endsAroundValues(header: Row, rows: readonly Row[], { isText }: Lexicon): number[] | undefined {
  if (header.cells.length !== 3 || !header.cells.every(isText)) return undefined;
  const ends = range(3).filter((column) => namesARole(header.cells[column]));
  const holdsNames = (column: number): boolean => columnOf(rows, column).some(isText);
  return ends.length === 2 && range(3).every((column) => holdsNames(column) === ends.includes(column))
    ? ends
    : undefined;
}

/** Puts the source's column first and the target's second, where the header or an index shows them to be elsewhere. */
export function inNamedOrder(table: Table): Table {
  const [header, ...rest] = contentOf(table);
  if (!header || (table.context.layout ?? "edges") !== "edges") return table;
  const headed = table.context.header !== false;
  const named = headed ? findEnds(header.cells) : undefined;
  const lexicon = lexiconOf(table);
  const indexed = endsAfterIndex(rest, lexicon);
  const ends = named ?? indexed ?? (headed ? endsAroundValues(header, rest, lexicon) : undefined);
  if (!ends || ends.some((column) => columnOf(rest, column).every(lexicon.isBinary))) return table;
  const others = range(widthOf(table.rows)).filter((column) => !ends.includes(column) && !(indexed && column === 0));
  const order = [...ends, ...others];
  const moved = (row: Row): Row =>
    row.cells.length < header.cells.length ? row : { ...row, cells: order.map((column) => row.cells[column] ?? "") };
  if (order.every((column, place) => column === place)) return table;
  const context = indexed
    ? { ...table.context, header: table.context.header ?? !isWhole(header.cells[0]) }
    : table.context;
  return { ...table, context, origins: order.map((column) => originOf(table, column)), rows: table.rows.map(moved) };
}
