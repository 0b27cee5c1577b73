import type { Command } from "commander";
import { PermflowError } from "../../base/errors.js";
import { counted, printable } from "../../base/text.js";
import { decode } from "../../formats/decode.js";
import { parseJson } from "../../formats/json.js";
import { collect, open, type Source } from "../../formats/source.js";
import { type ExperimentOptions, runExperiment } from "../../lab/experiment/experiment.js";
import { type ExperimentSpec, planOf } from "../../lab/experiment/spec.js";
import { RECORDS_FORMAT, recordLine, trialHeader } from "../../lab/record-files.js";
import type { Trial } from "../../lab/records.js";
import { readFrom } from "../../system/files.js";
import { numberFlag, oneOf } from "../flags.js";
import { answer, print, refuseOverwriting } from "../output.js";
import { showBar } from "../progress.js";

async function readSpec(source: Source): Promise<ExperimentSpec> {
  const spec = parseJson(
    await decode(await collect((await open(source)).chunks, "a spec is a short document", 2 ** 24), []),
  );
  await planOf(spec);
  return spec as ExperimentSpec;
}

export function define(command: Command): void {
  command
    .description("run the trials of a JSON spec on a pool of workers")
    .argument("<spec>", "the spec's file, or - for standard input")
    .option(
      "-o, --output <file>",
      "add the records to this file, resuming from those it has (default: standard output)",
    )
    .addOption(
      oneOf("--to <format>", "the records' format (default: by the output's ending, or jsonl)", ["jsonl", "csv"]),
    )
    .option("--shard <i/n>", "run only part i of n, counted from 1")
    .option("--workers <count>", "worker threads (default: the number of cores)", numberFlag)
    .option("--json", "print one JSON document with all the records")
    .action(async (file: string, { json, ...options }: ExperimentOptions & { json?: boolean }) => {
      const output = options.output === "-" ? undefined : options.output;
      if (json && options.to && !output)
        throw new PermflowError("INVALID_OPTION", "--to and --json both claim standard output");
      refuseOverwriting([file], [output]);
      let fresh = 0;
      const onRecord = (trial: Trial, done: number, total: number): void => {
        if (!output && !json)
          print((fresh === 0 && options.to === "csv" ? trialHeader(trial) : "") + recordLine(trial, options.to));
        fresh++;
        showBar(done, total, "trials");
      };
      const records = await runExperiment(await readFrom(file, readSpec), { ...options, output, onRecord });
      const summary = `${printable(output ?? "")}: ${counted(records.length, "trial")}, ${fresh === records.length ? "all" : fresh} of them new\n`;
      answer({ json }, { format: RECORDS_FORMAT, records }, () => (output ? [summary] : []));
    });
}
