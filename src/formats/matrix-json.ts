import { PermflowError } from "../base/errors.js";
import { isRecord } from "../base/options.js";
import { show } from "../base/text.js";
import type { Matrix } from "../matrix/matrix.js";
import { cellName, checkIndex, checkShape, copyLabels, type Labels } from "../matrix/shape.js";
import { CellList, type Cells, kindOf } from "./cells.js";
import { jsonParts, numberText, parseJsonExactly } from "./json.js";
import type { ReadContext } from "./options.js";

const FORMAT = "permflow/matrix@1";

const wrong = (cause: string): PermflowError => new PermflowError("MALFORMED_FILE", cause);

export function writeMatrixJson(matrix: Matrix): Iterable<string> {
  const { rows, columns, rowLabels, columnLabels } = matrix;
  const lists = Array.from({ length: rows }, (_, row) => Array.from(matrix.row(row)));
  return jsonParts({ format: FORMAT, rows, columns, rowLabels, columnLabels, lists });
}

export async function readMatrixJson(text: string, context: ReadContext): Promise<Cells> {
  const document = parseJsonExactly(text);
  if (Array.isArray(document)) {
    if (!isTable(document) && !context.layout && !context.header && !context.rowLabels)
      return fromDense(context, document);
    return (await import("./table/json-items.js")).readJsonItems(document, context);
  }
  if (!isRecord(document)) throw wrong("the JSON holds no list of rows");
  if (document.format === FORMAT) return fromLists(document);
  if (typeof document.format === "string") throw wrong(`the JSON is ${show(document.format)}, not a matrix`);
  if (isNested(document.matrix)) return fromDense(context, document.matrix, document.rowLabels, document.columnLabels);
  if (isNested(document.data)) return fromDense(context, document.data, document.index, document.columns);
  const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === "string");
  if (Object.values(document).every(isNames)) {
    const ones = (names: string[]): [string, number][] => names.map((name) => [name, 1]);
    return fromNamed(context, document as Record<string, string[]>, ones, "JSON lists of names");
  }
  if (Object.values(document).every(hasKeys)) {
    return fromNamed(context, document as Record<string, object>, Object.entries, "JSON values by row and column name");
  }
  throw wrong('the JSON is not a matrix: expected a list of rows, {"matrix": rows}, or names or values by name');
}

const hasKeys = (value: unknown): boolean => isRecord(value) && numberText(value) === undefined;

/** Records, or rows of which the first has a name in it. */
function isTable([first]: unknown[]): boolean {
  const isName = (value: unknown): boolean => typeof value === "string" && kindOf(value.trim()) === undefined;
  return hasKeys(first) || (Array.isArray(first) && first.some(isName));
}

function addValue(list: CellList, labels: Labels, row: number, column: number, value: unknown): void {
  const text = typeof value === "string" ? value.trim() : numberText(typeof value === "boolean" ? +value : value);
  if (text === undefined || kindOf(text) === undefined)
    throw wrong(`${cellName(labels, row, column)}: ${show(value)} is not a number`);
  list.addDense(row, column, text);
}

function isNested(value: unknown): value is unknown[] {
  return Array.isArray(value) && Array.isArray(value[0]);
}

function fromDense({ purpose }: ReadContext, dense: unknown[], rowNames?: unknown, columnNames?: unknown): Cells {
  const [rows, columns] = [dense.length, Array.isArray(dense[0]) ? dense[0].length : 0];
  const list = new CellList(purpose);
  for (const [row, values] of dense.entries()) {
    if (!Array.isArray(values)) throw wrong(`row ${row + 1} is ${show(values)}, not a list`);
    if (values.length !== columns) throw wrong(`row ${row + 1} has ${values.length} entries, but row 1 has ${columns}`);
    for (const [column, value] of values.entries()) {
      if (purpose !== "costs" || (value ?? "") !== "") addValue(list, {}, row, column, value);
    }
  }
  const asText = (names: unknown): unknown =>
    Array.isArray(names) ? names.map((name) => numberText(name) ?? name) : (names ?? undefined);
  const rowLabels = copyLabels(asText(rowNames), rows, "the row labels");
  const columnLabels = copyLabels(asText(columnNames), columns, "the column labels");
  return list.finish({ rows, columns, rowLabels, columnLabels, description: "JSON rows", notes: [] });
}

function fromLists(document: Record<string, unknown>): Cells {
  const { rows, columns, lists } = document as { rows: number; columns: number; lists: unknown };
  checkShape(rows, columns);
  if (!Array.isArray(lists) || lists.length !== rows || !lists.every(Array.isArray)) {
    throw wrong(`"lists" must hold a list of columns for each of the ${rows} rows`);
  }
  const list = new CellList();
  for (const [row, ones] of lists.entries()) {
    for (const column of ones) list.add(row, checkIndex(column, columns, `lists[${row}]: column`));
  }
  const rowLabels = copyLabels(document.rowLabels, rows, "rowLabels");
  const columnLabels = copyLabels(document.columnLabels, columns, "columnLabels");
  return list.finish({ rows, columns, rowLabels, columnLabels, description: "JSON lists", notes: [] });
}

/** A row for each key, whose line has a value for each of the columns that it names. A null is a blank. */
function fromNamed<Line>(
  { purpose }: ReadContext,
  document: Record<string, Line>,
  valuesOf: (line: Line) => [name: string, value: unknown][],
  description: string,
): Cells {
  const labels = { rowLabels: Object.keys(document), columnLabels: [] as string[] };
  const columnOf = new Map<string, number>();
  const list = new CellList(purpose);
  for (const [row, line] of Object.values(document).entries()) {
    for (const [name, value] of valuesOf(line)) {
      if (!columnOf.has(name)) columnOf.set(name, labels.columnLabels.push(name) - 1);
      if (value !== null) addValue(list, labels, row, columnOf.get(name) as number, value);
    }
  }
  return list.finish({ rows: labels.rowLabels.length, columns: columnOf.size, ...labels, description, notes: [] });
}
