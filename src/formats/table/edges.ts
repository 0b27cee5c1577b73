import { range } from "../../base/arrays.js";
import { malformed } from "../../base/errors.js";
import { show } from "../../base/text.js";
import { CellList, type Cells, kindOf, ZERO } from "../cells.js";
import type { TableOptions } from "../options.js";
import { isWhole, lexiconOf, textsAmong } from "./lexicon.js";
import { ambiguous, columnOf, extentOf, ignoreFlag, originOf, type Row, type Table, widthOf } from "./table.js";
import { valueReader } from "./values.js";
import { isRole, namesAnEnd, namesARole, namesATotal, namesAWeight } from "./words.js";

/** Shorter names that differ only in case, such as a and A, are meant to differ. */
const SHORTEST_LOOKALIKE = 3;

/** The names on one side, numbered as they come. */
export class Names {
  readonly labels: string[] = [];
  readonly #numberOf = new Map<string, number>();
  readonly #byLooks = new Map<string, number>();
  readonly #policy: TableOptions["repeatedLabels"];

  constructor(policy: TableOptions["repeatedLabels"]) {
    this.#policy = policy;
  }

  has(name: string): boolean {
    return this.#numberOf.has(name);
  }

  /** Undefined for a blank. */
  number(row: Row, column: number): number | undefined {
    const name = (row.cells[column] ?? "").normalize();
    if (name === "" || this.#numberOf.has(name)) return this.#numberOf.get(name);
    const looks = name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "");
    const twin = looks.length < SHORTEST_LOOKALIKE || this.#policy === "keep" ? undefined : this.#byLooks.get(looks);
    if (twin !== undefined && this.#policy === undefined) {
      const cause = `${show(name)} and ${show(this.labels[twin])} could be one name or two`;
      throw ambiguous(row, cause, "--repeated-labels merge or --repeated-labels keep");
    }
    const number = twin ?? this.labels.push(name) - 1;
    this.#numberOf.set(name, number);
    this.#byLooks.set(looks, number);
    return number;
  }
}

/** Each line names a row and a column, and may give a value. One name alone makes a line without ones. */
export function readEdges(table: Table): Cells {
  const { context, notes } = table;
  const header = (context.header ?? hasHeader(table)) ? table.rows[0] : undefined;
  const rows = header ? table.rows.slice(1) : table.rows;
  const valueColumn = findValueColumn(table, header, rows);
  const valueAt = valueColumn < 0 ? (): string => "1" : valueReader(table, rows, 2);
  const sides = [new Names(context.repeatedLabels), new Names(context.repeatedLabels)];
  const list = new CellList();
  for (const row of rows) {
    if (
      (table.delimiter !== undefined || (table.shortRows && row.cells.length > 1)) &&
      row.cells.length < Math.max(2, valueColumn + 1)
    ) {
      throw malformed(row.line, `${show(row.cells.join(" "))} has too few cells for this edge list`);
    }
    if (valueColumn >= 0 && row.cells[1] === "" && namesATotal(row.cells[0])) {
      notes.push(`line ${row.line}, ${show(row.cells[0])}, was taken for a total`);
      continue;
    }
    const [from, to] = sides.map((names, side) => names.number(row, side));
    const value = valueAt(row, valueColumn);
    if (value === "") continue;
    if (from !== undefined && to !== undefined) list.add(from, to, value);
    else if (valueColumn >= 0 && kindOf(value) !== ZERO)
      throw malformed(row.line, "there is a value, but not two names");
  }
  const [rowLabels, columnLabels] = sides.map(({ labels }) => labels);
  const twoSided = rowLabels.find((name) => !isWhole(name) && sides[1].has(name));
  if (twoSided) notes.push(`a name on both sides, such as ${show(twoSided)}, is both a row and a column`);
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

function hasHeader(table: Table): boolean {
  const [first, ...rest] = table.rows;
  const { isText } = lexiconOf(table);
  const ofValues = lexiconOf({ ...table, hasFractions: true });
  const names = [0, 1].map((side) => first.cells[side] ?? "");
  const sides = [0, 1].map((side) => columnOf(rest, side));
  if (names.every(namesAnEnd)) return true;
  if (names.some((name, side) => name === "" || sides[side].includes(name)) || !names.some(isText)) return false;
  if (names.every(namesARole)) return true;
  const third = columnOf(rest, 2).filter((cell) => cell !== "");
  if (third.length > 0 && textsAmong(third, ofValues).length === 0) return ofValues.isText(first.cells[2] ?? "");
  if (rest.length > 0 && names.some((name, side) => isRole(name) || (isText(name) && sides[side].every(isWhole))))
    return true;
  throw ambiguous(first, `${show(names.join(", "))} could be a header or the first pair`, "--header or --no-header");
}

/** The position of the values, or −1. */
function findValueColumn(table: Table, header: Row | undefined, rows: readonly Row[]): number {
  const { notes, context } = table;
  const width = widthOf(table.rows);
  const named = header?.cells.findIndex((cell, column) => column > 1 && namesAWeight(cell, context.purpose)) ?? -1;
  const third = columnOf(rows, 2).filter((cell) => cell !== "");
  const texts = textsAmong(third, lexiconOf({ context, hasFractions: true }));
  const holdsValues = width === 3 && third.length > 0 && 2 * texts.length <= third.length;
  const column = named >= 0 ? named : holdsValues ? 2 : -1;
  if (column < 0 && width > 2 && context.purpose === "costs") refuseUnusedNumbers(table, rows, width);
  const wide = rows.find((row) => extentOf(row) > (header ? header.cells.length : 3));
  if (wide) throw malformed(wide.line, `${extentOf(wide)} cells are too many for this edge list`);
  if (width > (column < 0 ? 2 : 3))
    notes.push(`only the two names${column < 0 ? "" : " and the value"} of each line were used`);
  const blank = rows.find(({ cells }) => column >= 0 && !cells[column] && cells[0] && cells[1]);
  if (blank)
    notes.push(
      `a blank value, as on line ${blank.line}, ${context.purpose === "costs" ? "forbids its pair" : "was read as 0"}`,
    );
  return column;
}

/** A pair must not cost 1 just because it is unclear which of several columns has them. */
function refuseUnusedNumbers(table: Table, rows: readonly Row[], width: number): void {
  const { typeOf } = lexiconOf({ ...table, hasFractions: true });
  const others = range(width).slice(2);
  const numeric = others.find(
    (column) => rows.length > 0 && columnOf(rows, column).every((cell) => typeOf(cell) === "number"),
  );
  if (numeric === undefined) return;
  const flag = ignoreFlag(
    table,
    others.filter((column) => column !== numeric),
  );
  const cause = `no heading says which column has the values; if it is column ${originOf(table, numeric) + 1}, read it with ${flag}`;
  throw malformed(table.rows[0].line, cause, "AMBIGUOUS_FILE");
}
