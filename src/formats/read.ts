import { PermflowError } from "../base/errors.js";
import { choose, namesOf } from "../base/options.js";
import type { Matrix } from "../matrix/matrix.js";
import type { RealMatrix } from "../matrix/real-matrix.js";
import { looksLikeAlist, readAlist } from "./alist.js";
import { assembleMatrix, assembleRealMatrix } from "./assemble.js";
import { looksLikeBits, readBits } from "./bits.js";
import type { Cells } from "./cells.js";
import { asciiChunks, decode, glimpse } from "./decode.js";
import { readMatrixJson } from "./matrix-json.js";
import { readMatrixMarket } from "./matrix-market/read.js";
import { checkReadOptions, type MatrixFormat, type ReadContext, type ReadOptions } from "./options.js";
import { collect, type Opened, open, type Source, startsWith } from "./source.js";

/** A matrix, and how its file was understood. */
export interface Reading<Content> {
  matrix: Content;
  /** The kind of file, in words for people. */
  description: string;
  /** Whatever the reader decided that the user may not expect. */
  notes: string[];
}

type Reader = (opened: Opened, context: ReadContext) => Promise<Cells>;

const ADVICE = "Matrix Market is read as a stream and takes larger matrices";

function fromText(parse: (text: string, context: ReadContext) => Cells | Promise<Cells>): Reader {
  return async ({ chunks }, context) => {
    const notes: string[] = [];
    const text = await decode(await collect(chunks, ADVICE), notes, context.encoding);
    const cells = await parse(text, context);
    return { ...cells, notes: [...notes, ...cells.notes] };
  };
}

function delimited(defaults: ReadOptions = {}): Reader {
  return fromText(async (text, context) => {
    const { readDelimited } = await import("./table/delimited.js");
    return readDelimited(text, { ...context, layout: context.layout ?? defaults.layout });
  });
}

const READERS: Record<MatrixFormat, Reader> = {
  mtx: (opened) => readMatrixMarket(asciiChunks(opened)),
  csv: delimited(),
  tsv: (opened, context) => delimited()(opened, { ...context, delimiter: context.delimiter ?? "tab" }),
  edges: delimited({ layout: "edges" }),
  async xlsx({ chunks }, context) {
    const { readWorkbook } = await import("./table/workbook.js");
    return readWorkbook(await collect(chunks, ADVICE), context);
  },
  bits: fromText(readBits),
  alist: fromText(readAlist),
  json: fromText(readMatrixJson),
};

export const readableFormats = namesOf(READERS);

function detect(opened: Opened, { layout, delimiter }: ReadContext): MatrixFormat {
  if (startsWith(opened.start, 0x50, 0x4b, 3, 4)) return "xlsx";
  const start = glimpse(opened);
  if (/^\s*(%%\S|%+\s*Matrix ?Market)/i.test(start)) return "mtx";
  if (/^\s*(\[\s*[[\]\d{]|\{\s*["}])/.test(start) && delimiter === undefined) return "json";
  if (layout !== undefined || delimiter !== undefined) return "csv";
  if (/^\s*(<\?xml|<gexf|<graphml)|^p[ \t]+max[ \t]+\d/m.test(start)) {
    throw new PermflowError("MALFORMED_FILE", "the file holds a network, not a matrix; maxflow reads networks");
  }
  if (looksLikeAlist(start)) return "alist";
  return looksLikeBits(start) ? "bits" : "csv";
}

async function readCells(source: Source, options: ReadOptions, real: boolean): Promise<Cells> {
  checkReadOptions(options);
  const context = { ...options, real };
  const opened = await open(source);
  const cells = await choose(READERS, options.format ?? detect(opened, context), "format")(opened, context);
  return opened.gzipped ? { ...cells, description: `gzipped ${cells.description}` } : cells;
}

/** Reads a 0/1 matrix in any supported format, which is found from the content. */
export async function readMatrix(source: Source, options: ReadOptions = {}): Promise<Reading<Matrix>> {
  const cells = await readCells(source, options, false);
  return { matrix: assembleMatrix(cells, options.storedZeros), description: cells.description, notes: cells.notes };
}

/** Reads a non-negative matrix with its exact values. */
export async function readRealMatrix(source: Source, options: ReadOptions = {}): Promise<Reading<RealMatrix>> {
  const cells = await readCells(source, options, true);
  return { matrix: assembleRealMatrix(cells), description: cells.description, notes: cells.notes };
}
