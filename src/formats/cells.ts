import { isDecimal } from "../base/decimal.js";
import { Coordinates } from "../matrix/coordinates.js";
import { PairList } from "../matrix/pairs.js";
import { checkShape, type Labels, type Shape } from "../matrix/shape.js";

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
    /** Each value as decimal text or `inf`; a complex one is two, with white space between. */
    texts(): Iterable<string>;
  };
  /** The kind of file, in words for people. */
  readonly description: string;
  /** Whatever the reader decided that the user may not expect. */
  readonly notes: string[];
}

export function isInfinite(text: string): boolean {
  return /^[+-]?inf(inity)?$/i.test(text);
}

/** Undefined if the text is not a number. It goes by the digits, so that 1e-999 is not a zero. */
export function kindOf(text: string): number | undefined {
  if (isInfinite(text)) return text[0] === "-" ? OTHER : POSITIVE;
  if (!isDecimal(text)) return undefined;
  if (!/^[+-]?[0.]*[1-9]/.test(text)) return ZERO;
  return text[0] === "-" ? OTHER : POSITIVE;
}

/** Collects entries for the readers that work on text. */
export class CellList {
  readonly #pairs = new PairList();
  /** Only for the entries that are not 1, which in most files is none. */
  readonly #others: { entries: number[]; texts: string[] } = { entries: [], texts: [] };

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
