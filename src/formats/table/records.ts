// Splits text into rows of cells. A general CSV parser takes ten times as long over a large grid; the tests compare this with one.
import { malformed } from "../../base/errors.js";
import { unguard } from "../csv.js";
import { checkTableCells, MAX_TABLE_CELLS, type Row } from "./table.js";

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const QUOTE = 34;
const DELETE = 127;
const ASCII = Array.from({ length: DELETE }, (_, code) => String.fromCharCode(code));
const CACHE_SLOTS = 1024;
const LONGEST_CACHED = 24;

/** Walks through a text whose lines end in line feeds. */
class Scanner {
  position = 0;
  line = 1;
  readonly #text: string;
  /** A grid repeats a few cells millions of times. Each is tidied once, and its rows share one string. */
  readonly #written = new Array<string>(CACHE_SLOTS).fill("");
  readonly #tidy = new Array<string>(CACHE_SLOTS).fill("");
  /** The last row's length. A row that is as long is allocated once, and never copied. */
  #width = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** The cells of the next record, which a quoted cell can carry over several lines. */
  record(delimiter: number): string[] {
    const [text, cells] = [this.#text, new Array<string>(this.#width)];
    let count = 0;
    for (let start = this.position; ; ) {
      let code = text.charCodeAt(start);
      // The usual cell of a large grid is one character.
      while (code > QUOTE && code < DELETE && code !== delimiter && text.charCodeAt(start + 1) === delimiter) {
        cells[count++] = ASCII[code];
        start += 2;
        code = text.charCodeAt(start);
      }
      let end = start;
      while (code === SPACE) code = text.charCodeAt(++end);
      if (code === QUOTE) {
        cells[count++] = this.#quoted(end, delimiter);
        end = this.position;
      } else {
        while (code !== delimiter && code !== LINE_FEED) code = text.charCodeAt(++end);
        cells[count++] = this.#plain(start, end);
      }
      start = end + 1;
      if (text.charCodeAt(end) === LINE_FEED) return this.#finish(start, cells, count);
    }
  }

  /** The words of the next line. Quotes keep spaces inside one. */
  words(): string[] {
    const [text, cells] = [this.#text, new Array<string>(this.#width)];
    const lineEnd = text.indexOf("\n", this.position);
    const line = text.slice(this.position, lineEnd);
    if (/^\s*[#%]/.test(line)) return this.#finish(lineEnd + 1, cells, 0);
    if (/[^\t !#-&(-~]/.test(line)) {
      this.#finish(lineEnd + 1, cells, 0);
      return (line.match(/"[^"]*"|\S+/g) ?? []).map((word) =>
        word[0] === '"' ? word.replaceAll('"', "").trim() : word,
      );
    }
    let count = 0;
    for (let start = this.position, end = start; end <= lineEnd; end++) {
      const code = text.charCodeAt(end);
      if (code !== SPACE && code !== TAB && code !== LINE_FEED) continue;
      if (end > start) cells[count++] = this.#plain(start, end);
      start = end + 1;
    }
    return this.#finish(lineEnd + 1, cells, count);
  }

  #finish(position: number, cells: string[], count: number): string[] {
    this.position = position;
    this.line++;
    this.#width = count;
    return cells.length === count ? cells : cells.slice(0, count);
  }

  #plain(start: number, end: number): string {
    const text = this.#text;
    const length = end - start;
    if (length === 0) return "";
    const first = text.charCodeAt(start);
    if (length === 1 && first > SPACE && first < DELETE) return ASCII[first];
    if (length > LONGEST_CACHED) return unguard(text.slice(start, end).trim());
    let hash = first;
    for (let index = start + 1; index < end; index++) hash = (31 * hash + text.charCodeAt(index)) & (CACHE_SLOTS - 1);
    const slot = hash & (CACHE_SLOTS - 1);
    const known = this.#written[slot];
    let same = known.length === length;
    for (let index = 0; same && index < length; index++)
      same = known.charCodeAt(index) === text.charCodeAt(start + index);
    if (!same) {
      this.#written[slot] = text.slice(start, end);
      this.#tidy[slot] = unguard(this.#written[slot].trim());
    }
    return this.#tidy[slot];
  }

  /** Leaves `position` at the cell's end. If more follows the closing quote, the quotes were part of the text. */
  #quoted(opening: number, delimiter: number): string {
    const text = this.#text;
    let closing = opening + 1;
    let lines = 0;
    let doubled = false;
    for (let code = text.charCodeAt(closing); ; code = text.charCodeAt(++closing)) {
      if (closing >= text.length) throw malformed(this.line, "a quote is never closed");
      if (code === LINE_FEED) lines++;
      if (code !== QUOTE) continue;
      if (text.charCodeAt(closing + 1) !== QUOTE) break;
      doubled = true;
      closing++;
    }
    this.line += lines;
    let end = closing + 1;
    while (text.charCodeAt(end) !== delimiter && text.charCodeAt(end) !== LINE_FEED) end++;
    this.position = end;
    const rest = end > closing + 1 ? text.slice(closing + 1, end).trimEnd() : "";
    if (!doubled && rest === "") return this.#plain(opening + 1, closing);
    const inside = text.slice(opening + 1, closing).replaceAll('""', '"');
    return rest === "" ? unguard(inside.trim()) : `"${inside}"${rest}`;
  }
}

/** Near enough for the limit, and before any memory is spent. A text too short to pass the limit is not counted. */
function countCells(text: string, delimiter: string): number {
  const mark = delimiter.charCodeAt(0);
  const spaced = mark === SPACE;
  if (text.length <= (spaced ? 2 : 1) * MAX_TABLE_CELLS) return 0;
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    count += spaced ? +(code <= SPACE && text.charCodeAt(index - 1) > SPACE) : +(code === mark);
  }
  return count;
}

/** A space as the delimiter stands for any run of white space. A comment is a row without cells. */
export function splitRecords(whole: string, delimiter: string): Row[] {
  const text = whole === "" || whole.endsWith("\n") ? whole : [whole, "\n"].join("");
  checkTableCells(countCells(text, delimiter));
  const scanner = new Scanner(text);
  const rows: Row[] = [];
  while (scanner.position < text.length) {
    const { line } = scanner;
    const cells = delimiter === " " ? scanner.words() : scanner.record(delimiter.charCodeAt(0));
    rows.push({ line, cells: delimiter !== " " && cells.length === 1 && cells[0].startsWith("#") ? [] : cells });
  }
  return rows;
}
