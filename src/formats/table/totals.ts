// A row or column that adds up the others is not part of the matrix, whatever it is called.
import { sumOf } from "../../base/arrays.js";
import { show } from "../../base/text.js";
import type { Body } from "./grid-body.js";
import { lexiconOf } from "./lexicon.js";
import { originOf, type Row, type Table } from "./table.js";
import type { ValueReader } from "./values.js";
import { mentionsATotal, namesATotal, UNCOMPUTED } from "./words.js";

/** With this many lines, and this many sums of two or more terms, other values do not add up by chance. */
const BEYOND_CHANCE = 3;

/** A grid's rows or its columns, as lines that run across the other side. */
interface Side<Line, Across> {
  readonly name: "row" | "column";
  readonly lines: readonly Line[];
  readonly across: readonly Across[];
  /** Undefined if the side has no labels. */
  labelOf(line: Line): string | undefined;
  numberOf(line: Line): number;
  place(line: Line, across: Across): [Row, number];
}

interface Evidence {
  /** Each cell is the sum of the other lines' cells, or their count under a name such as Count. */
  addsUp: boolean;
  /** The number of those sums that have two or more terms. */
  sums: number;
  /** Whether it holds counts beside lines of marks, or of 0s and 1s. */
  standsOut: boolean;
}

export function dropTotals(body: Body, valueAt: ValueReader): void {
  const { table, header, first, rows, columns } = body;
  // The other side's total, such as a grand total or an empty corner, is no evidence.
  const inner = <Line>(lines: readonly Line[], labelOf: (line: Line) => string | undefined): Line[] =>
    lines.filter((line, place) => place < lines.length - 1 || place === 0 || !mentionsATotal(labelOf(line) ?? ""));
  const rowLabel = (row: Row): string | undefined => (first ? row.cells[0] : undefined);
  const columnLabel = (column: number): string | undefined => header && (header.cells[column] ?? "");
  const withoutRow = (across: number[]): Row[] =>
    withoutTotal(table, valueAt, {
      name: "row",
      lines: rows,
      across,
      labelOf: rowLabel,
      numberOf: (row) => row.line,
      place: (row, column) => [row, column],
    });
  const withoutColumn = (across: Row[]): number[] =>
    withoutTotal(table, valueAt, {
      name: "column",
      lines: columns,
      across,
      labelOf: columnLabel,
      numberOf: (column) => originOf(table, column) + 1,
      place: (column, row) => [row, column],
    });
  body.rows = withoutRow(inner(columns, columnLabel));
  body.columns = withoutColumn(body.rows);
}

/** The lines without the last or else the first, if that one is a total. */
function withoutTotal<Line, Across>(table: Table, valueAt: ValueReader, side: Side<Line, Across>): Line[] {
  const { lines, across } = side;
  const { totals, purpose } = table.context;
  if (lines.length < 2 || across.length === 0 || totals === "keep") return [...lines];
  for (const line of [lines[lines.length - 1], lines[0]]) {
    const label = side.labelOf(line);
    const others = lines.filter((other) => other !== line);
    const named = namesATotal(label ?? "");
    const hinted = named || label === "" || mentionsATotal(label ?? "");
    if (line === lines[0] && label === undefined) break;
    const { addsUp, sums, standsOut } = evidenceOf(table, valueAt, side, line, hinted);
    const beyondChance = Math.min(others.length, sums) >= BEYOND_CHANCE && (label !== undefined || standsOut);
    const byValue =
      purpose === "pattern"
        ? beyondChance || (standsOut && label !== undefined && others.length > 1)
        : purpose === "amounts" && beyondChance && label !== undefined;
    const name = label
      ? `the ${side.name} ${show(label)}`
      : `${side.name === "row" ? "line" : "column"} ${side.numberOf(line)}`;
    const isLast = line !== lines[0];
    if (
      addsUp ? (named && (isLast || sums > 0)) || (hinted && (sums > 0 || standsOut)) || byValue : named && standsOut
    ) {
      table.notes.push(
        `${name} ${addsUp ? "adds up the others" : "was taken for a total"}, and was left out; --totals keep keeps it`,
      );
      return others;
    }
    if (!isLast || !(named || (addsUp && sums > 1 && label !== undefined))) continue;
    const doubt = addsUp ? "adds up the others, perhaps by chance" : "does not add up the others";
    if (totals === "drop") {
      table.notes.push(`${name} was left out as a total`);
      return others;
    }
    table.notes.push(`${name} ${doubt}, and was kept; --totals drop leaves it out`);
  }
  return [...lines];
}

function approximately(text: string): number {
  const [top, bottom = 1] = text.split("/").map(Number);
  return top / bottom;
}

function evidenceOf<Line, Across>(
  table: Table,
  valueAt: ValueReader,
  side: Side<Line, Across>,
  line: Line,
  hinted: boolean,
): Evidence {
  const { isBinary, isText, typeOf } = lexiconOf(table);
  const cellAt = ([row, column]: [Row, number]): string => row.cells[column] ?? "";
  const others = side.lines.filter((other) => other !== line);
  const found = { addsUp: true, sums: 0, standsOut: false };
  let othersAreBinary = true;
  for (const across of side.across) {
    const own = side.place(line, across);
    if (hinted && cellAt(own) === UNCOMPUTED) {
      found.sums++;
      continue;
    }
    const places = others.map((other) => side.place(other, across));
    if (isText(cellAt(own)) || places.some((place) => isText(cellAt(place))))
      return { addsUp: false, sums: 0, standsOut: false };
    const terms = places.map((place) => approximately(valueAt(...place))).filter((value) => value !== 0);
    const total = approximately(valueAt(...own));
    const fits =
      Math.abs(sumOf(terms) - total) <= 1e-9 * Math.abs(total) ||
      (hinted && total === terms.length && typeOf(cellAt(own)) === "number");
    found.addsUp &&= fits && Number.isFinite(total);
    if (!found.addsUp && !hinted) break;
    if (terms.length > 1) found.sums++;
    othersAreBinary &&= places.every((place) => isBinary(cellAt(place)));
    found.standsOut ||=
      total > 1 ||
      (typeOf(cellAt(own)) === "number" && total > 0 && places.some((place) => typeOf(cellAt(place)) === "mark"));
  }
  return { ...found, standsOut: found.standsOut && othersAreBinary };
}
