// A workbook is a zip archive of XML parts, which name each other through lists of relationships.
import { SaxesParser } from "saxes";
import { PermflowError } from "../../base/errors.js";
import { printable, show } from "../../base/text.js";
import { wideEncodingOf } from "../decode.js";
import { MAX_TEXT_BYTES, tooLarge } from "../source.js";
import type { Member } from "../zip.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefixes. */
export interface Visitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Asked now and then, so that the rest of a part need not be unpacked. */
  hasEnough?(): boolean;
}

/** A part may be larger than other files, as long as only this much of it has to be parsed. */
const MAX_PART_BYTES = 2 ** 30;
const PARSED_OF_A_LARGE_PART = 16 * 2 ** 20;

/** Cells and rows with a format and nothing else. They can go wherever what follows states its own place. */
const BARE_CELLS = /<c r="\w+"(?: [st]="\w+")* ?(?:\/>|><\/c>)(?=<c r=|<\/row>)/g;
const BARE_ROWS = /<row r="[^<>]*(?:\/>|><\/row>)(?=<row r=)/g;

export async function visit(part: Member, visitor: Visitor): Promise<void> {
  const refusal = tooLarge(MAX_TEXT_BYTES, "save the sheet as CSV");
  if (part.size > MAX_PART_BYTES) throw refusal;
  const parser = parserFor(part, visitor);
  let decoder: TextDecoder | undefined;
  let parsed = 0;
  for await (const chunk of part.read()) {
    decoder ??= new TextDecoder(wideEncodingOf(chunk.subarray(0, 64)));
    const xml = decoder.decode(chunk, { stream: true }).replace(BARE_CELLS, "").replace(BARE_ROWS, "");
    parsed += xml.length;
    if (part.size > MAX_TEXT_BYTES && parsed > PARSED_OF_A_LARGE_PART) throw refusal;
    parser.write(xml);
    if (visitor.hasEnough?.()) return;
  }
  parser.close();
}

function parserFor(part: Member, visitor: Visitor): SaxesParser {
  const parser = new SaxesParser({ position: false });
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  parser.on("opentag", ({ name, attributes }) => visitor.open(local(name), attributes as Attributes));
  parser.on("closetag", ({ name }) => visitor.close?.(local(name)));
  for (const event of ["text", "cdata"] as const) parser.on(event, (text) => visitor.text?.(text));
  parser.on("error", ({ message }) => {
    throw damaged(`${show(part.name)} is not valid XML: ${printable(message)}`);
  });
  return parser;
}

export function damaged(cause: string): PermflowError {
  return new PermflowError("MALFORMED_FILE", `not a readable xlsx workbook (${cause})`);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** Programs differ in the case, the slashes and the escapes of a part's name. */
export function findPart(members: readonly Member[], path: string, from = ""): Member | undefined {
  const key = (name: string, base: string): string | undefined => {
    const [relative, root] = [name.replaceAll("\\", "/"), `file:///${base.replaceAll("\\", "/").replace(/^\//, "")}`];
    return URL.canParse(relative, root) ? new URL(relative, root).pathname.toLowerCase() : undefined;
  };
  const wanted = key(path, from);
  return members.find(({ name }) => key(name, "") === wanted);
}

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its address, such as `worksheet`. */
  readonly type: string;
  part(): Member | undefined;
}

/** What a part refers to, or with an empty name the archive itself. */
export async function relationshipsOf(members: readonly Member[], name: string): Promise<Relationship[]> {
  const list = findPart(members, name.replace(/[^/\\]*$/, "_rels/$&.rels"));
  const found: Relationship[] = [];
  const open = (element: string, { Id, Type = "", Target = "" }: Attributes): void => {
    if (element !== "Relationship") return;
    found.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), part: () => findPart(members, Target, name) });
  };
  if (list) await visit(list, { open });
  return found;
}
