import type { Member } from "../zip.js";
import { visit } from "./parts.js";

/** Gathers a value, or a text from its runs, without the phonetic guide that Japanese text carries. */
export class TextGatherer {
  #text = "";
  #inside = false;
  #inGuide = false;

  open(name: string): void {
    if (name === "rPh") this.#inGuide = true;
    this.#inside = (name === "v" || name === "t") && !this.#inGuide;
  }

  close(name: string): void {
    if (name === "rPh") this.#inGuide = false;
    this.#inside = false;
  }

  add(piece: string): void {
    if (this.#inside) this.#text += piece;
  }

  /** The trimmed text since the last call. Excel escapes control characters as in `_x000D_`. */
  take(): string {
    const text = this.#text;
    this.#text = "";
    if (text.length < 2) return text.trim();
    return text
      .replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
      .replace(/\r\n?/g, "\n")
      .trim();
  }
}

/** At least the first `count` of the texts that a workbook's sheets share, if it has that many. */
export async function readSharedStrings(part: Member | undefined, count: number): Promise<string[]> {
  const strings: string[] = [];
  if (!part || count === 0) return strings;
  const gatherer = new TextGatherer();
  await visit(part, {
    open: (name) => gatherer.open(name),
    text: (piece) => gatherer.add(piece),
    close(name) {
      gatherer.close(name);
      if (name === "si") strings.push(gatherer.take());
    },
    // A small part is read to its end, where its checksum is.
    hasEnough: () => part.size > 2 ** 20 && strings.length >= count,
  });
  return strings;
}
