import { PermflowError } from "../base/errors.js";
import { isRecord } from "../base/options.js";
import { show } from "../base/text.js";
import type { Matrix } from "../matrix/matrix.js";
import { cellName, checkIndex, checkShape, copyLabels, type Labels } from "../matrix/shape.js";
import { CellList, type Cells, kindOf, ZERO } from "./cells.js";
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
    if (!isTable(document) && !context.layout && !context.header && !context.rowLabels) return fromDense(document);
    return (await import("./table/json-items.js")).readJsonItems(document, context);
  }
  if (!isRecord(document)) throw wrong("the JSON holds no list of rows");
  if (document.format === FORMAT) return fromLists(document);
  if (typeof document.format === "string") throw wrong(`the JSON is ${show(document.format)}, not a matrix`);
  if (isNested(document.matrix)) return fromDense(document.matrix, document.rowLabels, document.columnLabels);
  if (isNested(document.data)) return fromDense(document.data, document.index, document.columns);
  const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === "string");
  if (Object.values(document).every(isNames)) return fromNames(document as Record<string, string[]>);
  if (Object.values(document).every(hasKeys)) return fromKeyed(document as Record<string, Record<string, unknown>>);
  throw wrong('the JSON is not a matrix: expected a list of rows, {"matrix": rows}, or names or values by name');
}

const hasKeys = (value: unknown): boolean => isRecord(value) && numberText(value) === undefined;

/** Records, or rows of which the first has a name in it. */
function isTable([first]: unknown[]): boolean {
  const isName = (value: unknown): boolean => typeof value === "string" && kindOf(value.trim()) === undefined;
  return hasKeys(first) || (Array.isArray(first) && first.some(isName));
}

/** Adds an entry, unless it is zero. */
function addValue(list: CellList, labels: Labels, [row, column]: [number, number], value: unknown): void {
  const text = typeof value === "string" ? value.trim() : numberText(typeof value === "boolean" ? +value : value);
  const kind = kindOf(text ?? "");
  if (kind === undefined) throw wrong(`${cellName(labels, row, column)}: ${show(value)} is not a number`);
  if (kind !== ZERO) list.add(row, column, text);
}

function isNested(value: unknown): value is unknown[] {
  return Array.isArray(value) && Array.isArray(value[0]);
}

function fromDense(dense: unknown[], rowNames?: unknown, columnNames?: unknown): Cells {
  const [rows, columns] = [dense.length, Array.isArray(dense[0]) ? dense[0].length : 0];
  const list = new CellList();
  for (const [row, values] of dense.entries()) {
    if (!Array.isArray(values)) throw wrong(`row ${row + 1} is ${show(values)}, not a list`);
    if (values.length !== columns) throw wrong(`row ${row + 1} has ${values.length} entries, but row 1 has ${columns}`);
    for (const [column, value] of values.entries()) addValue(list, {}, [row, column], value);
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

function fromNames(document: Record<string, string[]>): Cells {
  const rowLabels = Object.keys(document);
  const columnLabels = [...new Set(Object.values(document).flat())];
  const columnOf = new Map(columnLabels.map((name, column) => [name, column]));
  const list = new CellList();
  for (const [row, names] of Object.values(document).entries()) {
    for (const name of names) list.add(row, columnOf.get(name) as number);
  }
  const shape = { rows: rowLabels.length, columns: columnLabels.length };
  return list.finish({ ...shape, rowLabels, columnLabels, description: "JSON lists of names", notes: [] });
}

/** `{"Ann": {"Bar": 1}}`. A value that is left out or null is zero. */
function fromKeyed(document: Record<string, Record<string, unknown>>): Cells {
  const lines = Object.values(document);
  const labels = { rowLabels: Object.keys(document), columnLabels: [...new Set(lines.flatMap(Object.keys))] };
  const columnOf = new Map(labels.columnLabels.map((name, column) => [name, column]));
  const list = new CellList();
  for (const [row, line] of lines.entries()) {
    for (const [name, value] of Object.entries(line))
      addValue(list, labels, [row, columnOf.get(name) as number], value ?? 0);
  }
  const shape = { rows: lines.length, columns: columnOf.size };
  return list.finish({ ...shape, ...labels, description: "JSON values by row and column name", notes: [] });
}
