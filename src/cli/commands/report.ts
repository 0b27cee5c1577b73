import { basename, dirname, extname, join } from "node:path";
import type { Command } from "commander";
import { PermflowError } from "../../base/errors.js";
import { printable, show } from "../../base/text.js";
import { experimentsOf, mergeRecords, totalOf } from "../../lab/merge.js";
import { readRecords } from "../../lab/record-files.js";
import { isTrial, type LabRecord } from "../../lab/records.js";
import { regressions } from "../../report/records/comparison/baseline.js";
import { type ReportFormat, type ReportOptions, report, reportFormats } from "../../report/records/report.js";
import { writeWhole } from "../../system/files.js";
import { descriptorOf } from "../../system/places.js";
import { numberFlag, oneOf, repeatable } from "../flags.js";
import { REPORT_ENDINGS } from "../lab-run.js";
import { formatOfPath, refuseOverwriting, save, warn } from "../output.js";

interface Flags extends Pick<ReportOptions, "title" | "figure" | "table" | "narrow"> {
  to?: ReportFormat;
  output?: string;
  baseline?: string[];
  failAbove?: number;
}

export function define(command: Command): void {
  command
    .description("turn the records of compare and experiment into a report, merging any shards")
    .argument("<records...>", "files of records, or - for standard input")
    .option("-o, --output <file>", "the file to write (default: standard output)")
    .addOption(oneOf("--to <format>", "the format (default: by the output's ending, or html)", reportFormats))
    .option("--title <title>", "the report's title")
    .option(
      "--figure <name>",
      "the figure that svg or pdf gives, such as profile, scaling or curves (default: the first)",
    )
    .option("--narrow", "draw figures for one column of two")
    .option("--table <name>", "only this table, as latex or markdown: times, solvers, ratios, exponents, estimates, …")
    .option("--baseline <records>", "show what has changed since these records; repeat it for more files", repeatable)
    .option("--fail-above <ratio>", "exit 1 if a solver is surely slower than that many times its baseline", numberFlag)
    .action(async (files: string[], { output, failAbove, baseline: old, ...options }: Flags) => {
      if (failAbove !== undefined && !old) throw new PermflowError("INVALID_OPTION", "--fail-above needs --baseline");
      const inputs = [...files, ...(old ?? [])];
      refuseOverwriting(inputs, [output]);
      const to = options.to ?? formatOf(output);
      const [records, baseline] = [await read(files), old && (await read(old))];
      const worse = baseline && failAbove !== undefined ? regressions(records, baseline, failAbove) : [];
      const settings = { ...options, baseline, ...figureSavers(output, inputs) };
      await save(
        output,
        to === "pdf" ? await report(records, { ...settings, to }) : [await report(records, { ...settings, to })],
      );
      noteGaps(records);
      for (const { message } of worse) warn(printable(message));
      if (worse.length > 0) process.exitCode = 1;
    });
}

async function read(files: readonly string[]): Promise<LabRecord[]> {
  const { records, notes } = await readRecords(files);
  for (const note of notes) warn(`note: ${note}`);
  return records;
}

function formatOf(output = ""): ReportFormat {
  const format = formatOfPath<ReportFormat>(output, REPORT_ENDINGS);
  const ending = extname(output.replace(/\.gz$/i, ""));
  if (format !== undefined || ending === "") return format ?? "html";
  const advice = "use .html, .md, .tex, .pdf, .svg, .csv or .jsonl, or name the format with --to";
  throw new PermflowError("INVALID_OPTION", `${output}: report does not write ${ending} files; ${advice}`);
}

/** Figures go beside the output, under its name. Standard output has no beside. */
function figureSavers(
  output: string | undefined,
  inputs: readonly string[],
): Pick<ReportOptions, "saveFigure" | "savePdf"> {
  if (output === undefined || output === "-" || descriptorOf(output) !== undefined) return {};
  const stem = basename(output).replace(/\.\w+(\.gz)?$/i, "");
  const saved = async (name: string, content: string[] | Uint8Array): Promise<string> => {
    const path = join(dirname(output), name);
    refuseOverwriting(inputs, [path]);
    await writeWhole(path, content);
    return name;
  };
  return {
    saveFigure: async (name, svg) =>
      encodeURIComponent(await saved(`${stem}-${name}.svg`, [svg])).replace(/[()]/g, "\\$&"),
    // TeX would take other characters in a file's name for its own.
    savePdf: (name, pdf) => saved(`${stem.replace(/[^\w-]/g, "-")}-${name}.pdf`, pdf),
  };
}

function noteGaps(records: readonly LabRecord[]): void {
  for (const trials of experimentsOf(mergeRecords(records).filter(isTrial))) {
    const total = totalOf(trials);
    if (trials.length < total) warn(`note: ${show(trials[0].name)} has only ${trials.length} of its ${total} trials`);
  }
}
