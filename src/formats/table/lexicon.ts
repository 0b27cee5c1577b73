// What a single cell is: a number, a mark that stands for 1 or 0, or text.
import { isFraction } from "../../base/rational.js";
import { kindOf } from "../cells.js";
import { marksOf, type TableOptions } from "../options.js";
import type { Table } from "./table.js";
import { MISSING, NO, YES } from "./words.js";

export type CellType = "blank" | "number" | "mark" | "text";

/** Digits in threes, with or without decimals: 1,234.5 and 1.234,5, or with spaces or apostrophes. */
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([,' \u00a0\u202f’]\d{3})+(\.\d+)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.' \u00a0\u202f’]\d{3})+(,\d+)?$/,
};

/** The number in plain decimal text, if the cell is one under this decimal mark. */
export function numberIn(cell: string, decimal: "point" | "comma"): string | undefined {
  if (isWhole(cell) || (decimal === "point" && /^-?\d+\.\d+(e[+-]?\d+)?$/.test(cell))) return cell;
  // Only an infinity starts with a letter.
  if (/^(?!inf)[a-z]/i.test(cell)) return undefined;
  const percent = cell.endsWith("%");
  const signed = (percent ? cell.slice(0, -1).trimEnd() : cell)
    .replace(/[０-９．，]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^−/, "-")
    .replace("∞", "inf");
  const digits = GROUPED[decimal].test(signed)
    ? signed.replace(decimal === "point" ? /[^\d.+-]/g : /[^\d,+-]/g, "")
    : signed;
  if (decimal === "comma" && digits.includes(".")) return undefined;
  const text = (decimal === "comma" ? digits.replace(",", ".") : digits) + (percent ? "e-2" : "");
  // Not Fortran's exponent, since a label such as 1D2 is likelier.
  return kindOf(text) === undefined || /[d/]/i.test(text) ? undefined : text;
}

/** A fraction as in "-7/3", if the cell is one: also with spaces, as a mixed number, or as a character such as ½. */
export function fractionIn(cell: string): string | undefined {
  if (!/[/⁄¼-¾⅐-⅞]/.test(cell)) return undefined;
  const plain = cell.replace(/[¼-¾⅐-⅞]/, (character) => ` ${character.normalize("NFKC")}`).replace("−", "-");
  const [, sign, whole, top, bottom] = /^([+-]?) *(?:(\d+) +)?(\d+) ?[/⁄] ?(\d+)$/.exec(plain) ?? [];
  if (!isFraction(`${top}/${bottom}`)) return undefined;
  return `${sign}${whole ? BigInt(whole) * BigInt(bottom) + BigInt(top) : top}/${bottom}`;
}

export const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** The tests of a cell's type. They depend on the user's words, and on whether a table's 1/6 is a number or a date. */
export interface Lexicon {
  typeOf(cell: string): CellType;
  isText(cell: string): boolean;
  /** Blank, a mark, 0 or 1. */
  isBinary(cell: string): boolean;
}

export function lexiconOf({ context, hasFractions }: Pick<Table, "hasFractions"> & { context: TableOptions }): Lexicon {
  const own = marksOf(context);
  const typeOf = (cell: string): CellType => {
    if (cell === "") return "blank";
    if (cell === "0" || cell === "1") return "number";
    const word = cell.toLowerCase();
    if (YES.has(word) || NO.has(word) || own.has(word)) return "mark";
    const number = numberIn(cell, "point") ?? numberIn(cell, "comma") ?? (hasFractions ? fractionIn(cell) : undefined);
    return number === undefined ? "text" : "number";
  };
  return {
    typeOf,
    isText: (cell) => typeOf(cell) === "text",
    isBinary: (cell) => /^([01]([.,]0+)?)?$/.test(cell) || typeOf(cell) === "mark",
  };
}

/** For a cell on its own. */
export const { typeOf, isText } = lexiconOf({ context: {} });

/** The cells that are text. A word such as NA counts only beside other text: among numbers it is a missing one. */
export function textsAmong(cells: readonly string[], lexicon: Lexicon): string[] {
  const texts = cells.filter(lexicon.isText);
  const areGaps = texts.every((text) => MISSING.has(text.toLowerCase()));
  return areGaps && cells.some((cell) => lexicon.typeOf(cell) === "number") ? [] : texts;
}
