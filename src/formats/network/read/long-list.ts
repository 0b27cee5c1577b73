// Reads a long list of arcs as a stream. The table reader says from its first lines what the columns mean, and a scanner
// takes the lines straight into arrays. If it cannot, the text goes back to the table reader, which holds it whole.

import { PermflowError, unlessRefused } from "../../../base/errors.js";
import { grouped } from "../../../base/text.js";
import { wideEncodingOf } from "../../decode.js";
import { blocksOfLines } from "../../lines.js";
import { marksOf } from "../../options.js";
import { type Chunks, collect, concatenate, MAX_TEXT_BYTES, type Opened } from "../../source.js";
import { originOf } from "../../table/table.js";
import type { NetworkFile } from "../network-file.js";
import { valueAt } from "../values.js";
import { type ArcList, MOST_TYPED_ROWS } from "./arc-list.js";
import { ArcScanner } from "./arc-scanner.js";

/** In the table reader an arc takes some 500 bytes. */
const MAX_HELD_LINES = 2_000_000;
/** A shorter text is left to the table reader. */
const START_BYTES = 2 ** 19;
/** More than the table reader looks at to tell the header and the ends. */
const START_LINES = 2100;
const LINE_ENDS = [10, 13];
const ADVICE = "a longer list of arcs must be UTF-8, with all its cells on each line and each column in one notation";

/** The first lines of a list of arcs. */
export interface ListStart extends ArcList {
  /** The number of cells on the line of the first arc, with any that are left out. */
  readonly width: number;
}

type ListAt = (start: string) => ListStart | undefined;

/** Returns the function that reads a stream from its start, any number of times until `keeps` says no. */
function recorded(stream: AsyncIterator<Uint8Array>, keeps: () => boolean): () => Chunks {
  let kept: Uint8Array[] = [];
  return async function* () {
    yield* kept;
    for (let next = await stream.next(); !next.done; next = await stream.next()) {
      if (keeps()) kept.push(next.value.slice());
      else kept = [];
      yield next.value;
    }
  };
}

/** The network if the text is a long, plain list of arcs, and otherwise the text's bytes. */
export async function readLongList(opened: Opened, listAt: ListAt): Promise<NetworkFile | Uint8Array> {
  const stream = opened.chunks[Symbol.asyncIterator]();
  let [lines, bytes] = [0, 0];
  const canHold = (): boolean => lines <= MAX_HELD_LINES && bytes <= MAX_TEXT_BYTES;
  const fromStart = opened.again ?? recorded(stream, canHold);
  /** Returns the network, or else the end of a sentence on why there is none. */
  const scan = async (scanner: ArcScanner): Promise<NetworkFile | string> => {
    for await (const block of blocksOfLines(fromStart(), () => scanner.count)) {
      if (!scanner.scan(block)) return `, unlike line ${scanner.line}`;
      [lines, bytes] = [scanner.line, bytes + block.length];
    }
    const { arcCount = scanner.count } = scanner.list.counts;
    if (arcCount !== scanner.count) return ", and have the number of arcs that it declares";
    const file = scanner.finish();
    return file && !(canHold() && mayBeOtherwise(scanner, file)) ? file : "";
  };
  try {
    const start = await startOf(opened.again ? opened.chunks : fromStart());
    if (start.length < START_BYTES) return start;
    const scanner = wideEncodingOf(opened.start) ? undefined : scannerFor(start, listAt);
    const scanned = scanner ? await scan(scanner) : "";
    if (typeof scanned !== "string") return scanned;
    const whole = canHold() ? await collect(fromStart(), ADVICE + scanned) : undefined;
    if (whole && LINE_ENDS.every((end) => hasAtMost(whole, end, MAX_HELD_LINES))) return whole;
    const limit = `${grouped(MAX_HELD_LINES)} lines and ${MAX_TEXT_BYTES / 2 ** 20} MiB`;
    throw new PermflowError("LIMIT_EXCEEDED", `the table is past the limit of ${limit}; ${ADVICE}${scanned}`);
  } finally {
    await stream.return?.();
  }
}

async function startOf(chunks: Chunks): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let room = START_BYTES;
  for await (const chunk of chunks) {
    pieces.push(chunk.slice(0, room));
    room -= chunk.length;
    if (room <= 0) break;
  }
  return concatenate(pieces);
}

function hasAtMost(bytes: Uint8Array, byte: number, most: number): boolean {
  let count = 0;
  for (let at = bytes.indexOf(byte); at >= 0 && count <= most; at = bytes.indexOf(byte, at + 1)) count++;
  return count <= most;
}

/** Undefined unless the text starts as a list that the scanner can take. */
function scannerFor(start: Uint8Array, listAt: ListAt): ArcScanner | undefined {
  const lines = new TextDecoder().decode(start).split(/\r\n?|\n/, START_LINES + 1);
  if (lines.length <= START_LINES || lines.slice(0, -1).some((line) => line.includes("\ufffd"))) return undefined;
  // The whole text may explain what its start does not, and otherwise the table reader refuses it.
  return unlessRefused(() => {
    const list = listAt(lines.slice(0, -1).join("\n"));
    return list && isPlain(list) ? new ArcScanner(list, list.width) : undefined;
  });
}

function isPlain({ table, ends, attributes, directions, endHeadings, width }: ListStart): boolean {
  const { context, delimiter = "" } = table;
  const origins = [...ends, ...attributes.keys()].map((column) => originOf(table, column));
  const hasAllCells = origins.every((column) => column < width) && origins[0] !== origins[1];
  // Only Gephi's words are taken for directions: no arrows, and none of the user's marks.
  const hasOddDirections = directions >= 0 && (!endHeadings || marksOf(context).size > 0);
  const needsTable = context.encoding !== undefined || context.repeatedLabels === "merge" || hasOddDirections;
  return /^\p{ASCII}$/u.test(delimiter) && hasAllCells && !needsTable;
}

/**
 * Whether the table reader may see more: slips in a short list, more counts, a METIS graph, adjacency lists of equal
 * length, or the shorter header of a second table after a gap.
 */
function mayBeOtherwise({ list, count, nodeCount, gaps }: ArcScanner, { arcAttributes }: NetworkFile): boolean {
  const { counts, body, endHeadings } = list;
  const hasLineForEachNode = count === counts.nodeCount || (count === nodeCount && arcAttributes.size > 0);
  const startsWithCount = body[0].cells.includes(String(count - 1));
  const last = [...arcAttributes.values()].at(-1);
  const mayHeadTable = last && gaps.some((arc) => arc < count && valueAt(last, arc) === undefined);
  return count <= MOST_TYPED_ROWS || Boolean(endHeadings ? mayHeadTable : hasLineForEachNode || startsWithCount);
}
