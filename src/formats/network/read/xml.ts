// What GEXF and GraphML share: XML read as a stream of elements, and attributes with declared types.
import { SaxesParser } from "saxes";
import { malformed, PermflowError, placed } from "../../../base/errors.js";
import { printable, show } from "../../../base/text.js";
import { asciiChunks, decode, headOf } from "../../decode.js";
import { type Chunks, concatenate, type Opened, tooLarge } from "../../source.js";
import { unknownFormat } from "../../unread.js";
import type { Listing } from "../listing.js";
import { networkFormats } from "../options.js";
import { numberOrText, type Value } from "../values.js";

export interface Element {
  /** Without the prefix of the document's own namespace. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

export interface XmlReader {
  readonly root: string;
  readonly listing: Listing;
  /** Returns true to be given the text inside the element when it closes. */
  open(element: Element, parent: Element): boolean;
  close(element: Element, text: string | undefined): void;
}

const MAX_XML_BYTES = 256 * 2 ** 20;
/** Once this much is parsed, the rest is measured, which is many times faster than parsing up to the limit. */
const MEASURED_BYTES = 4 * 2 ** 20;
/** A file may have this much besides its nodes and edges, such as pictures. Endless filling is then refused early. */
const SPARE_BYTES = 64 * 2 ** 20;
const BYTES_AN_ITEM = 16_384;
const MAX_DEPTH = 10_000;
const PIECE_BYTES = 2 ** 18;
const LONGEST_WORD = 2 ** 22;

/** Faults against the standard that leave the meaning plain. */
const HARMLESS =
  /disallowed character\.$|XML declaration|version number|encoding value|malformed comment|unquoted attribute|no whitespace between|"]]>"/;

/** People write "A & B". It is escaped before the parser sees it, which is undone where it stood in CDATA. */
const [AMPERSAND, BARE, ESCAPED] = [0x26, "& ", "&#038; "];

/** In UTF-8 and the legacy encodings, no byte of a longer character is below the digits, or a `>`. */
const endsCharacter = (byte: number): boolean => (byte < 0x30 && byte !== AMPERSAND) || byte === 0x3e;

/** Cuts bytes into pieces of whole characters. */
async function* piecesOf(chunks: Chunks): Chunks {
  let partial: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length; offset += PIECE_BYTES) {
      const bytes = concatenate([partial, chunk.subarray(offset, offset + PIECE_BYTES)]);
      const end = bytes.findLastIndex(endsCharacter) + 1;
      partial = bytes.subarray(end);
      if (partial.length > LONGEST_WORD) throw new PermflowError("LIMIT_EXCEEDED", "a word is longer than 4 MiB");
      yield bytes.subarray(0, end);
    }
  }
  yield partial;
}

/** A declaration counts only where it was read as ASCII, since an editor that adds a byte-order mark leaves it as it was. */
function declaredEncoding(opened: Opened): string | undefined {
  const isAscii = opened.start[0] === 0x3c && opened.start[1] !== 0;
  return isAscii ? /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(headOf(opened))?.[1] : undefined;
}

function parserFor(reader: XmlReader): SaxesParser {
  const parser = new SaxesParser();
  const open: { element: Element; textStart: number }[] = [];
  const texts: string[] = [];
  let collecting = 0;
  let prefix = "";
  const at = (error: unknown): unknown => placed(error, `line ${parser.line}`);
  const keep = (text: string): unknown => collecting > 0 && texts.push(text);
  parser.on("text", keep);
  parser.on("cdata", (text) => keep(text.replaceAll(ESCAPED, BARE)));
  parser.on("error", ({ message }) => {
    if (HARMLESS.test(message)) return;
    throw malformed(parser.line, `not valid XML (${printable(message.replace(/^[\d:]+ |\.$/g, "")).slice(0, 200)})`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length === 0) prefix = name.slice(0, name.indexOf(":") + 1);
    const element = { name: prefix && name.startsWith(prefix) ? name.slice(prefix.length) : name, attributes };
    try {
      if (open.length === 0 && element.name !== reader.root)
        throw unknownFormat(
          `XML with the root <${printable(name).slice(0, 40)}>, not <${reader.root}>`,
          networkFormats,
        );
      if (open.length === MAX_DEPTH) throw new PermflowError("LIMIT_EXCEEDED", "elements are nested 10,000 deep");
      const wantsText = open.length > 0 && reader.open(element, open[open.length - 1].element);
      collecting += Number(wantsText);
      open.push({ element, textStart: wantsText ? texts.length : -1 });
    } catch (error) {
      throw at(error);
    }
  });
  parser.on("closetag", () => {
    const { element, textStart } = open.pop() as (typeof open)[number];
    const text =
      textStart < 0 ? undefined : texts.length === textStart + 1 ? texts[textStart] : texts.slice(textStart).join("");
    if (textStart >= 0 && --collecting === 0) texts.length = 0;
    reader.close(element, text);
  });
  return parser;
}

function refuseIfTooLong(bytes: number): void {
  if (bytes > MAX_XML_BYTES) throw tooLarge(MAX_XML_BYTES, "DIMACS takes larger networks");
}

/** Refuses a source that is too long, if it can be read a second time. */
async function measure(opened: Opened): Promise<void> {
  if (!opened.again) return;
  let bytes = 0;
  for await (const chunk of asciiChunks({ ...opened, chunks: opened.again() })) {
    bytes += chunk.length;
    refuseIfTooLong(bytes);
  }
}

/** Hands a document's elements to the reader. Returns the notes on its encoding. */
export async function readXml(opened: Opened, reader: XmlReader, given?: string): Promise<string[]> {
  const parser = parserFor(reader);
  const encoding = given ?? declaredEncoding(opened);
  const notes: string[] = [];
  let bytes = 0;
  for await (const piece of piecesOf(asciiChunks(opened))) {
    const text = await decode(piece, notes, /^utf-?16/i.test(encoding ?? "") ? undefined : encoding).catch((error) => {
      if (!(error instanceof PermflowError)) throw error;
      // It counted the lines from the start of the piece.
      const message = error.message.replace(/(?<=^line )\d+/, (line) => String(Number(line) + parser.line - 1));
      throw new PermflowError(error.code, message);
    });
    parser.write(text.replaceAll(BARE, ESCAPED));
    bytes += piece.length;
    refuseIfTooLong(bytes);
    if (bytes > MEASURED_BYTES && bytes - piece.length <= MEASURED_BYTES) await measure(opened);
    if (bytes > SPARE_BYTES + BYTES_AN_ITEM * (reader.listing.names.length + reader.listing.arcCount)) {
      throw new PermflowError("LIMIT_EXCEEDED", "the file has more than 64 MiB besides its nodes and edges");
    }
  }
  parser.close();
  return [...new Set(notes)];
}

export const fault = (cause: string): PermflowError => new PermflowError("MALFORMED_FILE", cause);

export function required({ name, attributes }: Element, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw fault(`<${name}> has no ${attribute}`);
  return value;
}

/** What an attribute's word means, in any case. Undefined if the element does not have the attribute. */
export function meaningOf(
  element: Element,
  attribute: string,
  words: ReadonlyMap<string, boolean>,
): boolean | undefined {
  const word = element.attributes[attribute]?.trim().toLowerCase();
  if (!word || words.has(word)) return words.get(word ?? "");
  throw fault(`the ${attribute} of <${element.name}> is ${show(word)}, not ${[...words.keys()].join(" or ")}`);
}

export const TRUTHS: ReadonlyMap<string, boolean> = new Map([
  ["true", true],
  ["false", false],
  ["1", true],
  ["0", false],
]);

/** The reader of the values of a declared type. */
export function valueReaderFor(type = "string"): (text: string) => Value {
  if (/^(int|integer|long|float|double|short|byte|big(decimal|integer))$/i.test(type)) return numberOrText;
  return /^bool/i.test(type) ? (text) => TRUTHS.get(text.trim().toLowerCase()) ?? text : (text) => text;
}

export function checkOneGraph(graphs: number): void {
  if (graphs !== 1) throw fault(`the file holds ${graphs} graphs, not one`);
}
