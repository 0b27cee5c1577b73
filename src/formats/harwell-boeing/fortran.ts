// Numbers in fields of fixed width, as a Fortran format such as (16I5) or (1P,4D20.12) lays them out.
import { malformed } from "../../base/errors.js";
import { grouped, show } from "../../base/text.js";

const MOST_FIELDS = 10_000;
/** What follows on a line may be its number in the deck. */
const CARD_COLUMNS = 72;

interface Field {
  readonly start: number;
  readonly width: number;
  /** The decimal places that a number without a point is taken to have. */
  readonly places: number;
}

export interface Format {
  /** Those of one line. */
  readonly fields: readonly Field[];
  /** The power of ten by which a number without an exponent was multiplied when it was written. */
  readonly scale: number;
}

const ITEM = /,|([+-]?\d+)P|(\d*)X|(\d*)(?:ES|EN|[IEDFG])(\d+)(?:\.(\d+)(?:E\d+)?)?|S[PS]?|B[NZ]|:/gy;

export function parseFormat(text: string, line: number): Format {
  let flat = text.replace(/\s/g, "").toUpperCase().slice(1, -1);
  while (flat.length < 10 * MOST_FIELDS && /\([^()]*\)/.test(flat)) {
    flat = flat.replace(/(\d*)\(([^()]*)\)/, (_, count: string, group: string) =>
      `${group},`.repeat(Math.min(Number(count || 1), MOST_FIELDS)),
    );
  }
  const fields: Field[] = [];
  let [start, scale, parsed] = [0, 0, 0];
  for (const [item, power, spaces, count, width, places = "0"] of flat.matchAll(ITEM)) {
    parsed += item.length;
    if (power !== undefined) scale = Number(power);
    if (spaces !== undefined) start += Number(spaces || 1);
    for (let left = width ? Number(count || 1) : 0; left > 0 && fields.length <= MOST_FIELDS; left--) {
      fields.push({ start, width: Number(width), places: item.includes("I") ? 0 : Number(places) });
      start += Number(width);
    }
  }
  if (parsed === flat.length && fields.length > 0 && fields.length <= MOST_FIELDS) return { fields, scale };
  throw malformed(line, `${show(text)} is not a Fortran format for numbers, such as (16I5) or (1P,4E20.12)`);
}

const WHOLE = /^\+?\d+$/;
/** An exponent of three digits leaves no room for its letter, and old compilers write a blank for its plus. */
const REAL = /^([+-]?(?=\.?\d)\d*(\.\d*)?)(?:[EDQ]([+\- ]?\d+)|([+-]\d+))?$/i;
const INFINITE = /^[+-]?inf(inity)?$/i;

/** The lines of a file, from which runs of numbers are taken in turn. Each run starts on a line of its own. */
export class Cards {
  /** The number of the last line that was taken. */
  line: number;
  /** Whether the format's decimal places or scale changed what a number seems to say. */
  rescaled = false;
  readonly #lines: readonly string[];

  constructor(lines: readonly string[], taken: number) {
    this.#lines = lines;
    this.line = taken;
  }

  get hasMore(): boolean {
    return this.#lines.slice(this.line).some((line) => line.trim() !== "");
  }

  /** Whole numbers from 1 to `most`, less 1. */
  indices(format: Format, count: number, most: number, what: string): Int32Array {
    const indices = new Int32Array(count);
    let entry = 0;
    this.#take(format, count, WHOLE, what, (word) => {
      if (+word < 1 || +word > most) {
        throw malformed(
          this.line,
          `${show(word)} among the ${what} is outside 1 to ${grouped(most)}`,
          "INDEX_OUT_OF_RANGE",
        );
      }
      indices[entry++] = Number(word) - 1;
    });
    return indices;
  }

  /** As decimal text. */
  values(format: Format, count: number): string[] {
    const values: string[] = [];
    const isValue = { test: (word: string): boolean => REAL.test(word) || INFINITE.test(word) };
    this.#take(format, count, isValue, "values", (word, field) => {
      const [, digits, point, marked, bare] = REAL.exec(word) ?? [undefined, word, "."];
      const exponent = marked ?? bare;
      const shift = INFINITE.test(word) ? 0 : (point ? 0 : field.places) + (exponent === undefined ? format.scale : 0);
      const power = Number(exponent ?? 0) - shift;
      this.rescaled ||= shift !== 0 && /[1-9]/.test(digits);
      values.push(power !== 0 ? `${digits}e${power}` : digits);
    });
    return values;
  }

  #take(
    { fields }: Format,
    count: number,
    shape: Pick<RegExp, "test">,
    what: string,
    use: (word: string, field: Field) => void,
  ): void {
    for (let left = count; left > 0; ) {
      const text = this.#lines[this.line++];
      if (text === undefined) {
        throw malformed(
          this.#lines.length,
          `the file ends after ${grouped(count - left)} of its ${grouped(count)} ${what}`,
        );
      }
      const words = wordsOn(text, fields.slice(0, left), shape);
      const stray = words.find((word) => !shape.test(word));
      if (stray !== undefined)
        throw malformed(
          this.line,
          `${show(stray)} among the ${what} is not a ${shape === WHOLE ? "whole " : ""}number`,
        );
      if (words.length > left)
        throw malformed(this.line, `there are more ${what} than the ${grouped(count)} that the header declares`);
      for (const [place, word] of words.entries()) use(word, fields[place % fields.length]);
      left -= words.length;
    }
  }
}

/**
 * Many programs, SciPy among them, do not keep to the widths that they declare, so spaces come first. The widths
 * decide where numbers touch or have spaces inside.
 */
function wordsOn(text: string, fields: readonly Field[], shape: Pick<RegExp, "test">): string[] {
  const fit = (words: readonly string[]): boolean =>
    words.length === fields.length && words.every((word) => shape.test(word));
  const spaced = text.match(/[^\s,]+/g) ?? [];
  if (fit(spaced)) return spaced;
  const fixed = fields.map(({ start, width }) => text.slice(start, start + width).trim());
  const { start, width } = fields[fields.length - 1];
  if (fit(fixed) && text.slice(start + width, CARD_COLUMNS).trim() === "") return fixed;
  return spaced.flatMap((word) => word.split(/(?<=[ED][+-]\d+)(?=-)/i));
}
