import { printable } from "../../base/text.js";
import { element, htmlFigure, htmlTable, type Markup, page } from "../markup.js";

export interface Figure {
  readonly kind: "figure";
  /** Picks it with `--figure`, and names its file beside a Markdown report. */
  readonly name: string;
  readonly caption: string;
  draw(): Promise<Markup>;
}

/** A report's content, which every format is made from. */
export type Block =
  | { readonly kind: "heading" | "paragraph"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly string[] }
  /** The first row is the header. */
  | { readonly kind: "table"; readonly rows: readonly (readonly string[])[] }
  | Figure;

/** The part of a report about one experiment or one comparison. */
export interface Part {
  readonly title: string;
  readonly blocks: readonly Block[];
  /** Its numbers, unrounded, for CSV. The first row is the header. */
  readonly data: readonly (readonly (string | number | undefined)[])[];
}

export const heading = (text: string): Block => ({ kind: "heading", text });
export const paragraph = (text: string): Block => ({ kind: "paragraph", text });
export const table = (rows: readonly (readonly string[])[]): Block => ({ kind: "table", rows });

async function blockHtml(block: Block): Promise<Markup> {
  switch (block.kind) {
    case "heading":
      return element("h2", {}, block.text);
    case "paragraph":
      return element("p", {}, block.text);
    case "list":
      return element(
        "ul",
        {},
        block.items.map((item) => element("li", {}, item)),
      );
    case "table":
      return htmlTable(block.rows);
    case "figure":
      return htmlFigure(await block.draw(), block.caption);
  }
}

export async function toHtml(title: string, blocks: readonly Block[]): Promise<string> {
  return page(title, await Promise.all(blocks.map(blockHtml)));
}

/** Escapes whatever could start a link, a tag, emphasis, a table's cell or a block. */
function inMarkdown(text: string): string {
  return printable(text)
    .replace(/[\\`*_|~$]|\](?=[([:])|^[#>]|^[+-](?= )/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;");
}

/** Figures are left out unless `linkTo` gives their files' addresses. */
export function toMarkdown(title: string, blocks: readonly Block[], linkTo?: (figure: string) => string): string {
  const row = (cells: readonly string[]): string => `| ${cells.map(inMarkdown).join(" | ")} |`;
  const parts = blocks.map((block) => {
    switch (block.kind) {
      case "heading":
        return `## ${inMarkdown(block.text)}`;
      case "paragraph":
        return inMarkdown(block.text);
      case "list":
        return block.items.map((item) => `- ${inMarkdown(item)}`).join("\n");
      case "table":
        return [
          row(block.rows[0]),
          `| ${block.rows[0].map((_, column) => (column ? "--:" : "---")).join(" | ")} |`,
          ...block.rows.slice(1).map(row),
        ].join("\n");
      default:
        return linkTo ? `![${block.name}](${linkTo(block.name)})\n\n${inMarkdown(block.caption)}` : "";
    }
  });
  return `${[`# ${inMarkdown(title)}`, ...parts.filter(Boolean)].join("\n\n")}\n`;
}
