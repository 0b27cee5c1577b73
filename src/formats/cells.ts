import { isDecimal } from "../base/decimal.js";
import { isFraction } from "../base/rational.js";
import { Coordinates } from "../matrix/coordinates.js";
import { PairList } from "../matrix/pairs.js";
import { checkShape, type Labels, type Shape } from "../matrix/shape.js";
import type { Purpose } from "./options.js";

/** Enough of a value to tell, without arithmetic, whether it is a one and whether it could cancel another. */
export const ZERO = 0;
export const POSITIVE = 1;
export const OTHER = 2;

/** The entries of a file, in its own order and before repeated ones are added up. */
export interface Cells extends Shape, Labels {
  readonly at: Coordinates;
  /** Absent if every entry is 1. */
  readonly values?: {
    readonly kinds: Uint8Array;
    /** Each value as decimal text, a fraction or `inf`; a complex one is two, with white space between. */
    texts(): Iterable<string>;
  };
  /** The kind of file, in words for people. */
  readonly description: string;
  /** Whatever the reader decided that the user may not expect. */
  readonly notes: string[];
}

export function kindsOf({ values, at }: Cells): Uint8Array {
  return values?.kinds ?? new Uint8Array(at.count).fill(POSITIVE);
}

/** The value of each entry, in the order of `at`. */
export function textsOf({ values, at }: Cells): Iterable<string> {
  return values?.texts() ?? new Array<string>(at.count).fill("1");
}

/** Enough entries to tell scores from marks, and few enough to cost a large file nothing. */
const SAMPLED_ENTRIES = 10_000;

/** Whether the first entries that are not zero differ among themselves. */
export function holdsScores({ values }: Cells): boolean {
  const seen = new Set<string | number>();
  let entry = 0;
  for (const text of values?.texts() ?? []) {
    if (values?.kinds[entry] !== ZERO) seen.add(Number(text) || text);
    if (seen.size > 1 || ++entry === SAMPLED_ENTRIES) break;
  }
  return seen.size > 1;
}

export function isInfinite(text: string): boolean {
  return /^[+-]?inf(inity)?$/i.test(text);
}

/** Undefined if the text is not a number. It goes by the digits, so that 1e-999 is not a zero. */
export function kindOf(text: string): number | undefined {
  if (isInfinite(text)) return text[0] === "-" ? OTHER : POSITIVE;
  if (!isDecimal(text) && !isFraction(text)) return undefined;
  if (!/^[+-]?[0.]*[1-9]/.test(text)) return ZERO;
  return text[0] === "-" ? OTHER : POSITIVE;
}

/** Collects entries for the readers that work on text. */
export class CellList {
  readonly #pairs = new PairList();
  /** Only for the entries that are not 1, which in most files is none. */
  readonly #others: { entries: number[]; texts: string[] } = { entries: [], texts: [] };

  readonly #keepsZeros: boolean;

  constructor(purpose?: Purpose) {
    this.#keepsZeros = purpose === "costs";
  }

  /** For formats that spell out every cell: a zero is an entry only among costs, and a blank never is. */
  addDense(row: number, column: number, text: string): void {
    if (text === "" || (!this.#keepsZeros && (text === "0" || (text !== "1" && kindOf(text) === ZERO)))) return;
    this.add(row, column, text);
  }

  /** The text must be a number. */
  add(row: number, column: number, text = "1"): void {
    if (text !== "1") {
      this.#others.entries.push(this.#pairs.length);
      this.#others.texts.push(text);
    }
    this.#pairs.add(row, column);
  }

  finish(about: Omit<Cells, "at" | "values">): Cells {
    checkShape(about.rows, about.columns);
    const { length, rowOf, columnOf } = this.#pairs;
    const others = this.#others;
    const kinds = new Uint8Array(length).fill(POSITIVE);
    for (const [place, entry] of others.entries.entries()) kinds[entry] = kindOf(others.texts[place]) as number;
    function* texts(): Generator<string> {
      for (let entry = 0, place = 0; entry < length; entry++)
        yield others.entries[place] === entry ? others.texts[place++] : "1";
    }
    return { ...about, at: Coordinates.of(about.rows, rowOf, columnOf), values: { kinds, texts } };
  }
}
