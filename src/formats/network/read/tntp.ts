// The road networks of Transportation Networks for Research: metadata in angle brackets, and then a link a line.
import { malformed, PermflowError, placed } from "../../../base/errors.js";
import { checkLimit } from "../../../base/options.js";
import { counted, grouped, show } from "../../../base/text.js";
import { MAX_NODES } from "../../../model/network.js";
import { LINE_END } from "../../decode.js";
import { blocksOfLines, wordsOf } from "../../lines.js";
import type { Chunks } from "../../source.js";
import { bareName } from "../attributes.js";
import { Listing } from "../listing.js";
import type { NetworkFile } from "../network-file.js";
import { numberOrText } from "../values.js";

const COLUMNS = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");
const MAX_LINKS = 5_000_000;

/** Tabs part the cells, of which some may be empty, unless spaces give more. */
function cellsOf(line: string): string[] {
  const content = line.replace(/;[\s\cZ]*$/, "").trim();
  const [words, cells] = [wordsOf(content), content.split("\t").map((cell) => cell.trim())];
  return cells.length > words.length && cells.length <= COLUMNS.length && cells[1] !== "" ? cells : words;
}

/** The heading's own names count only where it names each column, and has more than the usual ones or another order. */
function columnNames(heading: string, width: number): string[] {
  const content = heading.replace(/^\s*~|;\s*$/g, "").trim();
  const names = [content.split(/\s*\t\s*/), wordsOf(content)].find(
    (cells) => cells.length === width && cells.some((cell) => bareName(cell).startsWith("capacity")),
  );
  const tidy = (name: string): string =>
    name
      .replace(/\s*\(.*/, "")
      .toLowerCase()
      .replace(/\s+/g, "_");
  return names?.map(tidy) ?? COLUMNS;
}

class TntpReader {
  readonly listing = new Listing();
  line = 0;
  readonly #metadata = new Map<string, number>();
  readonly #ends: number[] = [];
  #heading = "";
  #names: string[] | undefined;

  get count(): number {
    return this.#ends.length / 2;
  }

  read(text: string): void {
    this.line++;
    const [, key, value] = /^\s*<([^>]*)>\s*(\S*)/.exec(text) ?? [];
    if (key !== undefined) this.#readMetadata(key.trim().toUpperCase(), Number.parseInt(value, 10));
    else if (/^\s*~/.test(text)) this.#heading = /capacity/i.test(text) ? text : this.#heading;
    else if (/^\s*Origin\b/i.test(text)) {
      throw malformed(this.line, "the file is a TNTP table of trips; the network is the file that ends in _net.tntp");
    } else if (/[^\s;\cZ]/.test(text)) this.#readLink(text);
  }

  #readMetadata(key: string, value: number): void {
    if (Number.isNaN(value)) return;
    try {
      if (key === "NUMBER OF NODES") checkLimit(value, MAX_NODES, "nodes");
      if (key === "NUMBER OF LINKS") checkLimit(value, MAX_LINKS, "links");
    } catch (error) {
      throw placed(error, `line ${this.line}`);
    }
    this.#metadata.set(key, value);
  }

  #readLink(text: string): void {
    const cells = cellsOf(text);
    if (!this.#names && /capacity/i.test(text)) {
      this.#heading = text;
      return;
    }
    if (cells.length < 3 || !cells.slice(0, 2).every((cell) => /^\d{1,15}(\.0*)?$/.test(cell))) {
      throw malformed(this.line, `expected two node numbers and a capacity, not ${show(cells.join(" "))}`);
    }
    checkLimit(this.count + 1, MAX_LINKS, "links");
    this.#names ??= columnNames(this.#heading, cells.length);
    for (let column = 2; column < cells.length; column++) {
      this.listing.arcs.set(this.count, this.#names[column] ?? String(column + 1), numberOrText(cells[column]));
    }
    this.#ends.push(Number(cells[0]), Number(cells[1]));
  }

  finish(): NetworkFile {
    const { listing, count } = this;
    const [nodes = 0, links = count, firstThrough = 0] = ["NUMBER OF NODES", "NUMBER OF LINKS", "FIRST THRU NODE"].map(
      (key) => this.#metadata.get(key),
    );
    if (this.#metadata.size === 0 && count === 0)
      throw new PermflowError("MALFORMED_FILE", "the file holds no TNTP network");
    if (count < links) {
      throw malformed(
        this.line,
        `the file ends after ${grouped(count)} of the ${counted(links, "link")} that it declares`,
      );
    }
    // Most files number their nodes from 1, and some keep the numbers of a map.
    if (this.#ends.every((id) => id >= 1 && id <= nodes))
      for (let id = 1; id <= nodes; id++) listing.addNode(String(id));
    for (let link = 0; link < count; link++) {
      const [tail, head] = [0, 1].map((end) => listing.mention(String(this.#ends[2 * link + end])));
      listing.addArc(tail, head, false);
    }
    const zones = new Uint8Array(listing.names.length).map((_, node) =>
      Number(firstThrough > 1 && Number(listing.names.at(node)) < firstThrough),
    );
    const notes =
      count > links
        ? [`the file declares ${counted(links, "link")} and has ${grouped(count)}, all of which were read`]
        : [];
    return { ...listing.finish("TNTP", notes), zones: zones.includes(1) ? zones : undefined };
  }
}

export async function readTntp(chunks: Chunks): Promise<NetworkFile> {
  const reader = new TntpReader();
  const decoder = new TextDecoder();
  for await (const block of blocksOfLines(chunks, () => reader.count)) {
    for (const line of decoder.decode(block).split(LINE_END).slice(0, -1)) reader.read(line);
  }
  return reader.finish();
}
