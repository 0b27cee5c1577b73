// Splits text into rows of cells. A general CSV parser takes ten times as long over a large grid; the tests compare this with one.
import { malformed } from "../../base/errors.js";
import { unguard } from "../csv.js";
import { checkTableCells, type Row } from "./table.js";

const [TAB, LINE_FEED, SPACE, QUOTE] = [...'\t\n "'].map((character) => character.charCodeAt(0));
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
  /** Reused, so that each row is allocated once, at its final length. */
  readonly #cells: string[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  /** The cells of the next record, which a quoted cell can carry over several lines. */
  record(delimiter: number): string[] {
    const [text, cells] = [this.#text, this.#cells];
    let count = 0;
    for (let start = this.position; ; ) {
      let end = start;
      let code = text.charCodeAt(end);
      while (code === SPACE) code = text.charCodeAt(++end);
      if (code === QUOTE) {
        cells[count++] = this.#quoted(end, delimiter);
        end = this.position;
      } else {
        while (code !== delimiter && code !== LINE_FEED) code = text.charCodeAt(++end);
        cells[count++] = this.#plain(start, end);
      }
      start = end + 1;
      if (text.charCodeAt(end) === LINE_FEED) return this.#finish(start, count);
    }
  }

  /** The words of the next line. Quotes keep spaces inside one. */
  words(): string[] {
    const [text, cells] = [this.#text, this.#cells];
    const lineEnd = text.indexOf("\n", this.position);
    const line = text.slice(this.position, lineEnd);
    if (/^\s*[#%]/.test(line)) return this.#finish(lineEnd + 1, 0);
    if (/[^\t !#-&(-~]/.test(line)) {
      this.#finish(lineEnd + 1, 0);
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
    return this.#finish(lineEnd + 1, count);
  }

  #finish(position: number, count: number): string[] {
    this.position = position;
    this.line++;
    return this.#cells.slice(0, count);
  }

  #plain(start: number, end: number): string {
    const text = this.#text;
    const length = end - start;
    if (length === 0) return "";
    const first = text.charCodeAt(start);
    if (length === 1 && first > SPACE && first < 127) return text[start];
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

/** A space as the delimiter stands for any run of white space. A comment is a row without cells. */
export function splitRecords(whole: string, delimiter: string): Row[] {
  const text = whole === "" || whole.endsWith("\n") ? whole : [whole, "\n"].join("");
  const scanner = new Scanner(text);
  const rows: Row[] = [];
  for (let count = 0; scanner.position < text.length; ) {
    const { line } = scanner;
    const cells = delimiter === " " ? scanner.words() : scanner.record(delimiter.charCodeAt(0));
    count += cells.length;
    checkTableCells(count);
    rows.push({ line, cells: delimiter !== " " && cells.length === 1 && cells[0].startsWith("#") ? [] : cells });
  }
  return rows;
}
