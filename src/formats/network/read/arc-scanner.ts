// Takes the lines of a list of arcs into arrays. The kernel splits the plain lines, and the table reader's code the others.

import { grown, lastPassing, range } from "../../../base/arrays.js";
import { unlessRefused } from "../../../base/errors.js";
import { checkLimit } from "../../../base/options.js";
import {
  type Batch,
  FIRST_VALUE,
  HEAD,
  KernelNames,
  LEFT_OUT,
  ListKernel,
  NOTHING,
  TAIL,
} from "../../../kernel/lists.js";
import { MAX_ARCS, MAX_NODES } from "../../../model/network.js";
import { afterLine } from "../../lines.js";
import { marksOf } from "../../options.js";
import { startsWith } from "../../source.js";
import { withoutRule } from "../../table/delimited.js";
import { hasCurrency, withPlainMoney } from "../../table/notations.js";
import { splitRecords } from "../../table/records.js";
import { columnOf, originOf, type Row } from "../../table/table.js";
import { everyName, Listing } from "../listing.js";
import type { NetworkFile } from "../network-file.js";
import type { Column } from "../values.js";
import {
  type ArcList,
  DIRECTION,
  isUndirected,
  loneNote,
  namedEnds,
  networkOfList,
  spellsWholeNumber,
} from "./arc-list.js";
import { FIRST_ROOM, ScannedColumn } from "./scanned-column.js";
import { cellReader } from "./table-cells.js";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
const POINT = 46;
const MAX_NAME_BYTES = 2 ** 30;
/** White space beyond ASCII, or a byte that is not UTF-8. The kernel knows neither. */
const ODD_CHARACTER = /[^\S\0-\x7f]|\ufffd/;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class ArcScanner {
  count = 0;
  /** The last line that was begun. */
  line = 0;
  /** For each line below the header that is no arc, the number of arcs above it. */
  readonly gaps: number[] = [];
  #tails = new Int32Array(FIRST_ROOM);
  #heads = new Int32Array(FIRST_ROOM);
  readonly #kernel: ListKernel;
  readonly #listing: Listing;
  readonly #roles: Int32Array;
  /** The attributes, and then any column of directions, which has no name. */
  readonly #columns: ScannedColumn[];
  readonly #moneyNotes: string[] = [];
  #hasTotals = false;
  #lone: Row | undefined;

  /** `list` is the start of the list, and `width` the number of cells on each line of the file. */
  constructor(
    readonly list: ArcList,
    width: number,
  ) {
    const { table, body, ends, attributes, directions } = list;
    const columns = directions < 0 ? [...attributes.keys()] : [...attributes.keys(), directions];
    const arcs = body.filter(({ cells }) => ends.every((end) => cells[end]));
    const noting = { ...table, notes: this.#moneyNotes };
    const plain = columns.reduce<readonly Row[]>((rows, column) => withPlainMoney(noting, rows, column), arcs);
    const reader = cellReader(table, plain, columns);
    const places = [...ends, ...columns].map((column) => originOf(table, column));
    const last = table.context.ignoreColumns === undefined ? Math.max(...places) : width;
    const roles = Int32Array.from(range(width), (place) => (place > last ? NOTHING : LEFT_OUT));
    for (const [index, place] of places.entries()) roles[place] = [TAIL, HEAD][index] ?? FIRST_VALUE + index - 2;
    // The user's marks may give a number another meaning.
    const marksNumbers = [...marksOf(table.context).keys()].some((mark) => /\d/.test(mark));
    const decimalMark = marksNumbers ? undefined : { point: ".", comma: "," }[reader.decimal];
    this.#kernel = new ListKernel({ delimiter: table.delimiter as string, decimalMark, roles }, MAX_NODES);
    this.#listing = new Listing(this.#kernel.nodes);
    this.#roles = roles;
    this.#columns = columns.map((column) => {
      const money = columnOf(arcs, column).find((cell, arc) => hasCurrency(cell) && cell !== plain[arc].cells[column]);
      return new ScannedColumn(attributes.get(column) ?? "", this.#listing.arcs, table, reader, money);
    });
  }

  /** Takes a block of whole lines. Returns false at a line that only the table reader can explain. */
  scan(block: Uint8Array): boolean {
    let start = this.line === 0 && startsWith(block, ...BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    for (; start < block.length && this.line + 1 < this.list.body[0].line; this.line++) start = afterLine(block, start);
    const isPlain = this.#kernel.load(block) || !ODD_CHARACTER.test(decoder.decode(block));
    while (start < block.length) {
      const batch = isPlain ? this.#kernel.batchAt(start) : undefined;
      const isBatch = batch !== undefined && batch.end > start;
      const end = isBatch ? batch.end : afterLine(block, start);
      if (!(isBatch ? this.#takeBatch(batch) : this.#takeOther(block.subarray(start, end)))) return false;
      if (this.#kernel.makeRoom()) for (const column of this.#columns) column.known.length = 0;
      checkLimit(this.nodeCount, MAX_NODES, "nodes");
      start = end;
    }
    checkLimit(this.#kernel.nodes.bytes().length, MAX_NAME_BYTES, "bytes of names");
    checkLimit(this.gaps.length, 2 * MAX_ARCS, "or more lines without arcs");
    return true;
  }

  #takeBatch({ tails, heads, gaps, attributes }: Batch): boolean {
    const first = this.#addArcs(tails, heads);
    for (const above of gaps) this.gaps.push(first + above);
    this.line += tails.length + gaps.length;
    return this.#columns.every((column, index) => {
      const unread = column.take(first, attributes[index], this.#kernel.words);
      if (unread >= 0) this.line = linesOf(this.list, this.gaps)(first + unread);
      return unread < 0;
    });
  }

  /** A comment, a total, a node without arcs, or an arc with unusual quotes or spaces. */
  #takeOther(bytes: Uint8Array): boolean {
    this.line++;
    const cells = unlessRefused(() => this.#cellsOf(bytes));
    if (!cells) return false;
    const { table } = this.list;
    const row = {
      line: this.line,
      cells: table.origins?.map((place) => cells[place] ?? "") ?? cells.slice(table.offset),
    };
    const named = cells.length === 0 ? [] : unlessRefused(() => namedEnds(this.list, row) ?? []);
    if (!named) return false;
    const nodes = named.map((end) => this.#listing.mention(row.cells[end]));
    if (nodes.length < 2) {
      if (nodes.length === 1) this.#lone ??= row;
      else this.#hasTotals ||= cells.length > 0;
      this.gaps.push(this.count);
      return true;
    }
    const arc = this.#addArcs([nodes[0]], [nodes[1]]);
    const values = this.#columns.map((column, index) =>
      column.valueOf(cells[this.#roles.indexOf(FIRST_VALUE + index)]),
    );
    for (const [index, column] of this.#columns.entries()) column.set(arc, values[index]);
    return !values.includes(null);
  }

  /** No cells for a comment or an empty line, and undefined if they do not fit the columns. */
  #cellsOf(bytes: Uint8Array): readonly string[] | undefined {
    const text = decoder.decode(bytes).replace(/[\r\n]+$/, "\n");
    const { cells } = withoutRule(splitRecords(text, this.list.table.delimiter as string)[0]);
    if (text.includes("\ufffd")) return undefined;
    if (!cells.some(Boolean)) return [];
    const fits =
      cells.length === this.#roles.length && cells.every((cell, place) => !cell || this.#roles[place] !== NOTHING);
    return fits ? cells : undefined;
  }

  /** Returns the number of the first. */
  #addArcs(tails: ArrayLike<number>, heads: ArrayLike<number>): number {
    const first = this.count;
    this.count += tails.length;
    if (this.count > this.#tails.length) {
      checkLimit(this.count, MAX_ARCS, "or more arcs");
      this.#tails = grown(this.#tails, MAX_ARCS);
      this.#heads = grown(this.#heads, MAX_ARCS);
    }
    this.#tails.set(tails, first);
    this.#heads.set(heads, first);
    return first;
  }

  get nodeCount(): number {
    return this.#kernel.nodes.length;
  }

  /** The network, or undefined if a column does not go on as it began. */
  finish(): NetworkFile | undefined {
    const { count, gaps } = this;
    const { table, directions } = this.list;
    const [tails, heads] = [this.#tails.subarray(0, count), this.#heads.subarray(0, count)];
    const arcAttributes = new Map(this.#columns.map((column) => [column.name, column.finish(count)]));
    const twoWay = directions < 0 ? undefined : undirectedAmong(arcAttributes.get("") ?? [], count);
    arcAttributes.delete("");
    const names = this.#kernel.nodes;
    const areDecimals = names.bytes().includes(POINT) && everyName(names, spellsWholeNumber);
    if (twoWay === null || (areDecimals && this.#hasTotals)) return undefined;
    const listing = areDecimals ? withWholeNames(names, [tails, heads]) : this.#listing;
    table.notes.push(...loneNote(this.#lone), ...this.#moneyNotes);
    return networkOfList(this.list, listing, { tails, heads, twoWay, arcAttributes }, linesOf(this.list, gaps));
  }
}

/** Flags the edges that Gephi's words call undirected, if there are any. Null if the column has other values too. */
function undirectedAmong(words: Column, count: number): Uint8Array | undefined | null {
  if (!Array.isArray(words)) return null;
  const different = [...new Set(words)];
  if (!different.every((word) => DIRECTION.test(String(word ?? "")))) return null;
  const opening = new Set(different.filter((word) => isUndirected(String(word))));
  return opening.size > 0 ? new Uint8Array(count).map((_, arc) => Number(opening.has(words[arc]))) : undefined;
}

/** Lists the nodes 1.0 and 1 as the one node 1, and renumbers the arcs' ends in place. */
function withWholeNames(names: KernelNames, ends: readonly Int32Array[]): Listing {
  const listing = new Listing(new KernelNames(MAX_NODES));
  const nodeOf = new Int32Array(names.length).map((_, node) => listing.mention(String(Number(names.at(node)))));
  for (const nodes of ends) for (let arc = 0; arc < nodes.length; arc++) nodes[arc] = nodeOf[nodes[arc]];
  return listing;
}

/** Returns the function that gives an arc's line. */
function linesOf({ body: [{ line }] }: ArcList, gaps: readonly number[]): (arc: number) => number {
  return (arc) => line + arc + lastPassing(0, gaps.length, (count) => gaps[count - 1] <= arc);
}
