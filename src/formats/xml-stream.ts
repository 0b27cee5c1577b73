import { Parser } from "saxen";
import { PermflowError } from "../base/errors.js";
import { printable } from "../base/text.js";

/** Attributes by their names as written. Their values still have to go through `unescapeXml`. */
export type RawAttributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefixes. */
export interface XmlVisitor {
  open(name: string, attributes: () => RawAttributes): void;
  close?(name: string): void;
  /** One element's text may come in several pieces. */
  text?(text: string): void;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The parser's own function cuts characters off at 16 bits. */
export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g, (entity, name: string) => {
    if (name[0] !== "#") return ENTITIES[name];
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Visits the elements of a document that comes in pieces, and never holds it whole. */
export async function visitXml(pieces: AsyncIterable<string>, visitor: XmlVisitor): Promise<void> {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => visitor.open(local(name), attributes));
  parser.on("closeTag", (name) => visitor.close?.(local(name)));
  parser.on("text", (text) => visitor.text?.(unescapeXml(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", ({ message }) => {
    throw new PermflowError("MALFORMED_FILE", `not valid XML (${printable(message)})`);
  });
  for await (const piece of pieces) parser.write(piece);
  parser.end();
}
