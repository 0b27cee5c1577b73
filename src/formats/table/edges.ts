import { range } from "../../base/arrays.js";
import { malformed } from "../../base/errors.js";
import { show } from "../../base/text.js";
import { CellList, type Cells, kindOf, ZERO } from "../cells.js";
import type { TableOptions } from "../options.js";
import { flagWith, listed } from "../readings.js";
import { findColumns } from "./columns.js";
import { isWhole, lexiconOf, textsAmong, typeOf } from "./lexicon.js";
import { marginOfList } from "./margins.js";
import { ambiguous, columnOf, extentOf, originOf, type Row, type Table, widthOf } from "./table.js";
import { refuseUncomputed, valueReader } from "./values.js";
import {
  isRole,
  namesACost,
  namesADemand,
  namesAMargin,
  namesAnEnd,
  namesARole,
  namesASupply,
  namesATotal,
  namesAWeight,
} from "./words.js";

/** Shorter names that differ only in case, such as a and A, are meant to differ. */
const SHORTEST_LOOKALIKE = 3;
const MOST_OFFERED = 4;

/** What is left of a name without its case, its spacing and a final full stop. */
const looksOf = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "");

/** The names on one side, numbered as they come. */
export class Names {
  readonly labels: string[] = [];
  readonly #numberOf = new Map<string, number>();
  /** Only the names that differ from their looks. */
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
    const known = this.#numberOf.get(name);
    if (name === "" || known !== undefined) return known;
    refuseUncomputed(row, name);
    const looks = this.#policy === "keep" ? name : looksOf(name);
    const twin = looks.length < SHORTEST_LOOKALIKE ? undefined : this.#twinOf(name, looks);
    if (twin !== undefined && this.#policy === undefined) {
      const cause = `${show(name)} and ${show(this.labels[twin])} could be one name or two`;
      throw ambiguous(row, cause, "--repeated-labels merge or --repeated-labels keep");
    }
    const number = twin ?? this.labels.push(name) - 1;
    this.#numberOf.set(name, number);
    if (looks !== name) this.#byLooks.set(looks, number);
    return number;
  }

  #twinOf(name: string, looks: string): number | undefined {
    return (
      this.#byLooks.get(looks) ?? (looks !== name && looksOf(looks) === looks ? this.#numberOf.get(looks) : undefined)
    );
  }
}

/** Each line names a row and a column, and may give a value. One name alone makes a line without ones. */
export function readEdges(table: Table): Cells {
  const { context, notes } = table;
  const header = (context.header ?? hasHeader(table)) ? table.rows[0] : undefined;
  const rows = header ? table.rows.slice(1) : table.rows;
  const marginColumns = findMarginColumns(table, header, rows);
  const valueColumn = findValueColumn(table, header, rows, marginColumns);
  const numbersIn = ({ line, cells }: Row): Row => ({
    line,
    cells: [valueColumn, ...marginColumns].map((column) => cells[column] ?? ""),
  });
  const read = widthOf(rows) > 3 ? valueReader(table, rows.map(numbersIn), 0) : valueReader(table, rows, 2);
  const valueAt = valueColumn < 0 ? (): string => "1" : read;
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
  const [supplies, demands] = marginColumns.map((column, side) => {
    if (!header || column < 0) return undefined;
    notes.push(
      `the column ${show(header.cells[column])} is a margin, with an amount for each ${side ? "column" : "row"}`,
    );
    const named = rows.filter(({ cells }) => sides[side].has(cells[side].normalize()));
    const lines = named.map((row) => ({ row, number: sides[side].number(row, side), amount: read(row, column) }));
    return marginOfList(header.cells[column], sides[side].labels, lines);
  });
  return list.finish({
    margins: { rows: supplies, columns: demands },
    ranked: table.ranked,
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
  if (names.every(namesAnEnd) || !isWhole(table.context.values ?? "0")) return true;
  if (names.some((name, side) => name === "" || sides[side].includes(name)) || !names.some(isText)) return false;
  if (names.every(namesARole)) return true;
  const third = columnOf(rest, 2).filter((cell) => cell !== "");
  if (third.length > 0 && textsAmong(third, ofValues).length === 0) return ofValues.isText(first.cells[2] ?? "");
  if (rest.length > 0 && names.some((name, side) => isRole(name) || (isText(name) && sides[side].every(isWhole))))
    return true;
  throw ambiguous(first, `${show(names.join(", "))} could be a header or the first pair`, "--header or --no-header");
}

/** Among costs, the positions of the columns with the rows' supplies and with the columns' demands, each perhaps −1. */
function findMarginColumns({ context }: Table, header: Row | undefined, rows: readonly Row[]): number[] {
  const headings = context.purpose === "costs" && context.margins !== false ? (header?.cells ?? []) : [];
  const find = (names: (heading: string) => boolean): number =>
    headings.findIndex((cell, column) => column > 1 && names(cell));
  const margins = [namesASupply, namesADemand].map(find);
  // Beside the costs, a column such as Capacity is a margin of the side whose every name keeps one amount.
  const places = find(
    (cell) => namesAMargin(cell) && !namesASupply(cell) && !namesADemand(cell) && cell !== context.values,
  );
  const holdsCosts = (column: number): boolean =>
    column > 1 && column !== places && rows.some(({ cells }) => typeOf(cells[column] ?? "") === "number");
  if (places < 0 || namesAnEnd(headings[0]) || !range(headings.length).some(holdsCosts)) return margins;
  const keepsAmount = (side: number): boolean => {
    const amounts = new Map(rows.map(({ cells }) => [cells[side], cells[places]]));
    return (
      amounts.size < rows.length &&
      rows.every(({ cells }) => cells[places] && amounts.get(cells[side]) === cells[places])
    );
  };
  const isOfRows = headings[places].toLowerCase().startsWith(headings[0].toLowerCase());
  const side = (isOfRows ? [0, 1] : [1, 0]).find((side) => margins[side] < 0 && keepsAmount(side));
  return side === undefined ? margins : margins.with(side, places);
}

/** The position of the values, or −1. Every other column but the margins is named in a note. */
function findValueColumn(
  table: Table,
  header: Row | undefined,
  rows: readonly Row[],
  margins: readonly number[],
): number {
  const { notes, context } = table;
  const wide = rows.find((row) => extentOf(row) > (header ? header.cells.length : 3));
  if (wide) throw malformed(wide.line, `${extentOf(wide)} cells are too many for this edge list`);
  const others = range(widthOf(table.rows)).filter((column) => column > 1 && !margins.includes(column));
  const lexicon = lexiconOf({ context, hasFractions: true });
  const nameOf = (column: number): string => header?.cells[column] || String(originOf(table, column) + 1);
  const withValues = others.filter((column) => {
    const cells = columnOf(rows, column).filter((cell) => cell !== "");
    return cells.length > 0 && 2 * textsAmong(cells, lexicon).length <= cells.length;
  });
  const flags = (columns: readonly number[]): string =>
    columns
      .map((column) => flagWith("--values", nameOf(column)))
      .slice(0, MOST_OFFERED)
      .join(" or ");
  const headed = (names: (heading: string) => boolean): number | undefined =>
    others.find((column) => names(nameOf(column)));
  const isOnly =
    withValues.length === 1 &&
    (others.length === 1 || (context.purpose !== "pattern" && !isRole(nameOf(withValues[0]))));
  const column =
    (context.values === undefined ? undefined : findColumns(table, header, [context.values], "--values")[0]) ??
    (context.purpose === "costs" ? headed(namesACost) : undefined) ??
    headed(namesAWeight) ??
    (isOnly ? withValues[0] : -1);
  if (column < 0 && withValues.length > 0 && context.purpose === "costs") {
    throw ambiguous(table.rows[0], "no heading says which column has the values", flags(withValues));
  }
  const unused = others.filter((other) => other !== column);
  const offered = withValues.filter((other) => other !== column);
  if (unused.length > 0) {
    const advice = offered.length > 0 ? `; ${flags(offered)} takes the values from there` : "";
    notes.push(`not used: ${listed("the column", unused.map(nameOf))}${advice}`);
  }
  if (column < 0 && context.purpose !== "pattern") notes.push("the pairs have no values, so each counts 1");
  const blank = rows.find(({ cells }) => column >= 0 && !cells[column] && cells[0] && cells[1]);
  if (blank && context.defaultCost === undefined) {
    notes.push(
      `a blank value, as on line ${blank.line}, ${context.purpose === "costs" ? "forbids its pair" : "was read as 0"}`,
    );
  }
  return column;
}
