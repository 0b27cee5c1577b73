// Values that are not written as plain numbers: amounts of money, ranks such as "1st", and times such as 1:02.40.
// Such a text may also be a name, so it is a value only in a column that is mostly written so.

import { range } from "../../base/arrays.js";
import { malformed } from "../../base/errors.js";
import { show } from "../../base/text.js";
import type { TableOptions } from "../options.js";
import { lexiconOf, typeOf } from "./lexicon.js";
import { allDifferent, ambiguous, columnOf, contentOf, findCell, type Row, type Table, widthOf } from "./table.js";
import { isRole, MISSING, namesADate, namesAMargin, namesARole, rankIn } from "./words.js";

interface Notation {
  /** The cell as a plain number, with its own decimal mark, or undefined if it is not in this notation. */
  plain(cell: string): string | undefined;
  /** Checks that the cells share a unit, and returns the note on them. `hasPlain` says that plain numbers stand among them. */
  describe(cells: readonly Written[], hasPlain: boolean, options: TableOptions): string;
}

interface Written {
  readonly line: number;
  readonly cell: string;
}

const CURRENCY =
  /[A-Z]{0,2}[$¢£¥₠-₿]|\b(USD|EUR|GBP|CHF|CAD|AUD|INR|JPY|SEK|NOK|DKK|PLN)(?![A-Za-z])|\bRs\.?(?= ?\d)|(?<=\d ?)(kr\.?|zł)$/;
const TIME = /^(?:(\d+):(?=\d\d:))?(\d+):([0-5]\d)([.,]\d+)?$/;

/** "#1", or a step of a form's scale such as "1 (best)" or "5 - Excellent". */
const NUMBERED_RANK = /^#(\d+)$|^(\d\d?) (?:\(|[=–-] )\p{L}/u;

const MONEY: Notation = {
  plain(cell) {
    const sign = CURRENCY.exec(cell)?.[0];
    if (sign === undefined) return undefined;
    // Accounts put a negative amount in brackets, and write a dash for 0.
    const amount = cell
      .replace(sign, "")
      .trim()
      .replace(/^\(\s*(.*?)\s*\)$/, "-$1")
      .replace(/^-\s*$/, "0");
    // After these signs, a comma is never a decimal mark.
    if (/^(US)?[$£]$/.test(sign) && /^-?\d{1,3}(,\d{3})+$/.test(amount)) return amount.replaceAll(",", "");
    if (/^(₹|INR|Rs)/.test(sign) && /^-?\d\d?(,\d\d)*,\d{3}(\.\d+)?$/.test(amount)) return amount.replaceAll(",", "");
    return typeOf(amount) === "number" ? amount : undefined;
  },
  describe(cells, _, { decimal }) {
    // Where euros or crowns are paid, a point may mark the thousands.
    const marked = cells.filter(({ cell }) => /\d[.,]\d/.test(cell));
    if (
      decimal === undefined &&
      marked.length > 0 &&
      marked.every(({ cell }) => /€|EUR|kr/.test(cell) && /^\D*[1-9]\d{0,2}\.\d{3}\D*$/.test(cell))
    ) {
      const cause = `the point in ${show(marked[0].cell)} could mark decimals or thousands`;
      throw ambiguous({ line: marked[0].line, cells: [] }, cause, "--decimal point or --decimal comma");
    }
    const signOf = ({ cell }: Written): string | undefined => CURRENCY.exec(cell)?.[0];
    const other = cells.find((written) => signOf(written) !== signOf(cells[0]));
    if (!other) return `amounts such as ${show(cells[0].cell)} were read without their currency`;
    throw malformed(
      other.line,
      `${show(other.cell)} and ${show(cells[0].cell)} differ in currency; convert them to one`,
    );
  },
};

const RANKS: Notation = {
  plain: (cell) => NUMBERED_RANK.exec(cell)?.slice(1).find(Boolean) ?? rankIn(cell)?.toString(),
  describe: ([{ cell }]) => `ranks were read as costs, so ${show(cell)} is ${RANKS.plain(cell)}`,
};

const TIMES: Notation = {
  plain(cell) {
    const [matched, hours = "0", minutes, seconds, fraction = ""] = TIME.exec(cell) ?? [];
    return matched && `${3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)}${fraction}`;
  },
  describe(cells, hasPlain) {
    const [{ line, cell }] = cells;
    // 1:30 alone may be hours and minutes. Decimals or a third part show that the last part is seconds.
    const endsInSeconds = cells.some((time) => /[.,]|:.*:/.test(time.cell));
    if (hasPlain && !cells.some((time) => /[.,]/.test(time.cell))) {
      const cause = `${show(cell)} is a time, and the unit of the plain numbers is not known`;
      throw malformed(line, `${cause}; write all as plain numbers of seconds or of minutes`, "AMBIGUOUS_FILE");
    }
    const unit = endsInSeconds ? "in seconds" : "in their last unit, minutes or seconds";
    return `times were counted ${unit}, so ${show(cell)} is ${TIMES.plain(cell)}`;
  },
};

/** A quick test that every cell in a notation passes. */
const MAY_BE_WRITTEN = /[^\d.,eE+-]/;

/** Rewrites as plain numbers the values of a matrix's table that are in a notation. Ranks and times are only for costs. */
export function withPlainNumbers(table: Table): Table {
  const { purpose, layout } = table.context;
  const rows = contentOf(table);
  if (layout === "lists" || layout === "ranks" || rows.length === 0) return table;
  const [corner, second = ""] = rows[0].cells;
  const listsPairs = (): boolean =>
    layout === "edges" || !allDifferent(columnOf(rows, 0)) || namesADate(second) || isRole(second);
  return (purpose === "costs" ? [MONEY, RANKS, TIMES] : [MONEY]).reduce((current, notation) => {
    const isWritten = (cell: string): boolean => MAY_BE_WRITTEN.test(cell) && notation.plain(cell) !== undefined;
    if (!findCell(rows, 1, isWritten)) return current;
    const { isText } = lexiconOf(table);
    const isName = (cell: string): boolean => isText(cell) && !isWritten(cell);
    const isHeaded =
      table.context.header ?? (corner === "" || namesARole(corner) || rows[0].cells.slice(1).some(isName));
    const isLabelled = table.context.rowLabels ?? (isHeaded || isName(corner));
    const first =
      notation !== MONEY && (isLabelled || layout) && listsPairs() ? 2 : Number(isLabelled && notation !== MONEY);
    const rewritten = rewrite(
      current,
      contentOf(current).slice(Number(isHeaded)),
      range(widthOf(rows)).slice(first),
      notation,
    );
    return notation === RANKS && rewritten !== current ? { ...rewritten, ranked: true } : rewritten;
  }, table);
}

export const hasCurrency = (cell: string): boolean => MAY_BE_WRITTEN.test(cell) && CURRENCY.test(cell);

/** The rows, with the amounts of money in one column rewritten as plain numbers. */
export function withPlainMoney(table: Table, rows: readonly Row[], column: number): readonly Row[] {
  const hasMoney = rows.some(({ cells }) => hasCurrency(cells[column] ?? ""));
  return hasMoney ? rewrite({ ...table, rows }, rows, [column], MONEY).rows : rows;
}

function rewrite(table: Table, body: readonly Row[], candidates: readonly number[], notation: Notation): Table {
  const { isText, typeOf } = lexiconOf(table);
  const columns = candidates.filter((column) => {
    const texts = columnOf(body, column).filter((cell) => isText(cell) && !MISSING.has(cell.toLowerCase()));
    const written = texts.filter(notation.plain).length;
    return written > 0 && 2 * written >= texts.length;
  });
  if (columns.length === 0) return table;
  const written: Written[] = [];
  const rewritten = new Map<Row, Row>();
  for (const row of body) {
    const cells = [...row.cells];
    for (const column of columns) {
      const plain = isText(cells[column] ?? "") ? notation.plain(cells[column]) : undefined;
      if (plain === undefined) continue;
      written.push({ line: row.line, cell: cells[column] });
      cells[column] = plain;
    }
    rewritten.set(row, { line: row.line, cells });
  }
  const headings = contentOf(table)[0].cells;
  const hasPlain = body.some(
    ({ cells }) =>
      !namesAMargin(cells[0]) &&
      candidates.some(
        (column) =>
          typeOf(cells[column] ?? "") === "number" &&
          /[1-9]/.test(cells[column]) &&
          !namesAMargin(headings[column] ?? ""),
      ),
  );
  table.notes.push(notation.describe(written, hasPlain, table.context));
  return { ...table, rows: table.rows.map((row) => rewritten.get(row) ?? row) };
}
