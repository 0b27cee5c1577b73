import { groupBy } from "../../base/arrays.js";
import { PermflowError } from "../../base/errors.js";
import { checkOptions, choose, namesOf } from "../../base/options.js";
import { csvLine } from "../../formats/csv.js";
import { mergeRecords, recordLine } from "../../lab/record-files.js";
import { isTrial, type LabRecord, type Measurement } from "../../lab/records.js";
import { comparisonPart } from "./comparison.js";
import { type Block, type Figure, heading, type Part, toHtml, toMarkdown } from "./document.js";
import { experimentPart } from "./experiment.js";

export interface ReportOptions {
  /** `jsonl` is the merged records themselves. Default: `html`. */
  to?: "html" | "markdown" | "csv" | "svg" | "jsonl";
  title?: string;
  /** The figure that `svg` gives. Default: the first. */
  figure?: string;
  /** For `markdown`: saves a figure's SVG and returns the address to link to. Without it, figures are left out. */
  saveFigure?: (name: string, svg: string) => string | Promise<string>;
}

interface Content {
  readonly records: readonly LabRecord[];
  readonly parts: readonly Part[];
  readonly title: string;
  readonly blocks: readonly Block[];
  readonly figures: Readonly<Record<string, Figure>>;
}

const svgOf = async (figure: Figure): Promise<string> => `${(await figure.draw()).text}\n`;

const RENDERERS: Record<
  NonNullable<ReportOptions["to"]>,
  (content: Content, options: ReportOptions) => string | Promise<string>
> = {
  html: ({ title, blocks }) => toHtml(title, blocks),
  async markdown({ title, blocks, figures }, { saveFigure }) {
    if (!saveFigure) return toMarkdown(title, blocks);
    const links = new Map<string, string>();
    for (const [name, figure] of Object.entries(figures)) links.set(name, await saveFigure(name, await svgOf(figure)));
    return toMarkdown(title, blocks, (name) => links.get(name) as string);
  },
  csv({ parts }) {
    const columns = [...new Set(parts.flatMap(({ data }) => data[0]))];
    const rows = parts.flatMap(({ data: [header, ...body] }) =>
      body.map((row) => columns.map((column) => row[header.indexOf(column)])),
    );
    return [columns, ...rows].map((row) => csvLine(row)).join("");
  },
  svg: ({ figures }, { figure }) => svgOf(choose(figures, figure ?? Object.keys(figures)[0], "figure")),
  jsonl: ({ records }) => records.map((record) => recordLine(record)).join(""),
};

export const reportFormats = namesOf(RENDERERS);

/** A report on the records of comparisons and experiments. Shards are merged, and no trial counts twice. */
export async function report(given: readonly LabRecord[], options: ReportOptions = {}): Promise<string> {
  checkOptions(options, { to: "string", title: "string", figure: "string", saveFigure: "function" });
  const render = choose(RENDERERS, options.to ?? "html", "format");
  const records = mergeRecords(given);
  if (records.length === 0) throw new PermflowError("INVALID_INPUT", "there are no records to report on");
  const measurements = records.filter((record): record is Measurement => !isTrial(record));
  const parts = [
    ...Array.from(groupBy(measurements, ({ task }) => task).values(), comparisonPart),
    ...Array.from(groupBy(records.filter(isTrial), ({ experiment }) => experiment).values(), experimentPart),
  ];
  const blocks = parts.flatMap((part, place) => [
    ...(parts.length > 1 ? [heading(part.title)] : []),
    ...part.blocks.map((block) =>
      block.kind === "figure" && place > 0 ? { ...block, name: `part${place + 1}-${block.name}` } : block,
    ),
  ]);
  const figures = Object.fromEntries(blocks.flatMap((block) => (block.kind === "figure" ? [[block.name, block]] : [])));
  const title = options.title ?? (parts.length === 1 ? parts[0].title : "permflow report");
  return render({ records, parts, title, blocks, figures }, options);
}
