import { basename } from "node:path";
import type { Command } from "commander";
import { groupBy } from "../../base/arrays.js";
import { show } from "../../base/text.js";
import { readRecords } from "../../lab/record-files.js";
import { isTrial } from "../../lab/records.js";
import { type ReportOptions, report, reportFormats } from "../../report/records/report.js";
import { writeWhole } from "../../system/files.js";
import { oneOf } from "../flags.js";
import { formatOfPath, refuseOverwriting, save, warn } from "../output.js";

type Format = NonNullable<ReportOptions["to"]>;

export function define(command: Command): void {
  command
    .description("turn the records of compare and experiment into a report, merging any shards")
    .argument("<records...>", "files of records, or - for standard input")
    .option("-o, --output <file>", "the file to write (default: standard output)")
    .addOption(oneOf("--to <format>", "the format (default: by the output's ending, or html)", reportFormats))
    .option("--title <title>", "the report's title")
    .option(
      "--figure <name>",
      "the figure that svg gives: profile, others, scaling, searches or curves (default: the first)",
    )
    .action(async (files: string[], { output, ...options }: ReportOptions & { output?: string }) => {
      refuseOverwriting(files, [output]);
      const { records, notes } = await readRecords(files);
      const to = options.to ?? formatOfPath<Format>(output, { md: "markdown", csv: "csv", svg: "svg", jsonl: "jsonl" });
      const saveFigure = async (name: string, svg: string): Promise<string> => {
        const path = `${output?.replace(/\.\w+$/, "")}-${name}.svg`;
        await writeWhole(path, [svg]);
        return encodeURIComponent(basename(path)).replace(/[()]/g, "\\$&");
      };
      await save(output, [
        await report(records, { ...options, to, saveFigure: output && output !== "-" ? saveFigure : undefined }),
      ]);
      for (const note of notes) warn(`note: ${note}`);
      for (const trials of groupBy(records.filter(isTrial), ({ experiment }) => experiment).values()) {
        const [{ name, total }] = trials;
        const { size } = new Set(trials.map(({ index }) => index));
        if (size < total) warn(`note: ${show(name)} has only ${size} of its ${total} trials`);
      }
    });
}
