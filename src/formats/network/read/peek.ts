// A first look at a file that may be a table, for the readers that choose by its header how to read it.

import { ignoreRefusal, unlessRefused } from "../../../base/errors.js";
import { decode, headOf } from "../../decode.js";
import { detectMatrixFormat } from "../../read.js";
import { type Chunks, concatenate, isZip, MAX_TEXT_BYTES, type Opened, open, type Source } from "../../source.js";
import { readTable, tableOfText } from "../../table/read.js";
import { contentOf, type Row, type Table } from "../../table/table.js";
import { asksForTemplate } from "../../template/options.js";
import { likelyFormatOf, networkFormatOf } from "../detect.js";
import { checkNetworkOptions, matrixOptionsOf, type NetworkOptions, TABLES, tableContext } from "../options.js";

/** So much of a text's start is looked at. */
const PEEKED_BYTES = 2 ** 16;
const LINE_FEED = 10;

export interface Peek {
  /** The format that is given or plain to see, unless a template is. A text that could be a table is `csv`. */
  readonly format: string | undefined;
  /** The table, or the start of a long one. Undefined if the file is no table. */
  readonly table?: Table;
  /** Its rows, from the first with two cells. */
  readonly top: readonly Row[];
  /** The file from its start. It can be read once. */
  readonly again: Chunks;
}

function formatOf(opened: Opened, options: NetworkOptions): string | undefined {
  if (asksForTemplate(options)) return undefined;
  const start = headOf(opened);
  const format =
    options.format ??
    networkFormatOf(start) ??
    likelyFormatOf(start) ??
    unlessRefused(() => detectMatrixFormat(opened, matrixOptionsOf(options)));
  // A list of arcs may start like an alist.
  return format === "alist" && options.format === undefined ? "csv" : format;
}

/** Takes at least so many bytes from the front, unless there are fewer, and returns them with a stream that has them again. */
async function headAndAll(chunks: Chunks, length: number): Promise<{ head: Uint8Array; again: Chunks }> {
  const rest = chunks[Symbol.asyncIterator]();
  const pieces: Uint8Array[] = [];
  for (let taken = 0; taken < length; taken += pieces[pieces.length - 1].length) {
    const { done, value } = await rest.next();
    if (done) break;
    pieces.push(new Uint8Array(value));
  }
  async function* again(): Chunks {
    yield* pieces;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { head: concatenate(pieces), again: again() };
}

/** The whole lines among the first bytes of a long text. A quoted cell that they end in is closed. */
async function firstLines(head: Uint8Array, encoding: string | undefined): Promise<string> {
  const end = head.lastIndexOf(LINE_FEED, PEEKED_BYTES);
  // In big-endian UTF-16, a line feed starts with a byte 0.
  const text = await decode(head.subarray(0, end % 2 === 1 && head[end - 1] === 0 ? end - 1 : end), [], encoding);
  return text.split('"').length % 2 === 0 ? `${text}"` : text;
}

export async function peekTable(source: Source, options: NetworkOptions): Promise<Peek> {
  checkNetworkOptions(options);
  const opened = await open(source);
  const format = formatOf(opened, options);
  if (!TABLES.includes(format ?? "")) return { format, top: [], again: opened.chunks };

  const length = isZip(opened) ? MAX_TEXT_BYTES : PEEKED_BYTES;
  const { head, again } = await headAndAll(opened.chunks, length);
  // What cannot be read is left to the reader proper, which says why.
  const read = async (): Promise<Table> =>
    head.length < length
      ? readTable(await open(head), tableContext(options))
      : tableOfText(await firstLines(head, options.encoding), tableContext(options), []);
  const table = await read().catch(ignoreRefusal);
  const rows = table ? contentOf(table) : [];
  const first = rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  return { format, table, top: first < 0 ? [] : rows.slice(first), again };
}
