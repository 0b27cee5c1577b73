import type { Command } from "commander";
import { PermflowError } from "../../base/errors.js";
import { counted, printable } from "../../base/text.js";
import { type CompareOptions, compare, type InstanceSpec } from "../../lab/compare/compare.js";
import { pointsOf } from "../../lab/grid.js";
import { RECORDS_FORMAT, recordLine } from "../../lab/record-files.js";
import type { Measurement } from "../../lab/records.js";
import { aligned, milliseconds } from "../../report/terminal.js";
import { checkWritable, writeWhole } from "../../system/files.js";
import { numberFlag, numbersFlag, repeatable } from "../flags.js";
import { answer, print, refuseOverwriting } from "../output.js";
import { asValue, splitSetting } from "../parameters.js";
import { showBar } from "../progress.js";

interface Flags extends Pick<CompareOptions, "maxflow" | "timeout" | "samples" | "time"> {
  family?: string[];
  grid?: string[];
  seed: number[];
  solvers?: string[];
  external?: string[];
  output?: string;
  json?: boolean;
}

const listFlag = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(",")];

export function define(command: Command): void {
  command
    .description("time solvers on files or generated instances, each in its own process; exit 1 if one is wrong")
    .argument("[files...]", "matrices, or with --maxflow DIMACS networks")
    .option("--family <names>", "families to generate from, as generate --help lists them", listFlag)
    .option("--grid <name=values>", "a parameter's values, such as n=100,1000; repeat it for more", repeatable)
    .option("--seed <seeds>", "one seed or several", numbersFlag, [1])
    .option("--solvers <names>", "such as labelling,dinic/bisect,./engine.js (default: all)", listFlag)
    .option("--external <name=command>", "a program: {} stands for the input file; repeat it for more", repeatable)
    .option("--maxflow", "the files are networks")
    .option("--timeout <seconds>", "the limit for one run (default: 10)", numberFlag)
    .option("--samples <count>", "the fewest timed runs (default: 3)", numberFlag)
    .option("--time <ms>", "how long runs are repeated (default: 200)", numberFlag)
    .option("-o, --output <file>", "write the records there and print a table (default: print the records)")
    .option("--json", "print one JSON document with all the records")
    .action(
      async (files: string[], { family = [], grid = [], seed, external = [], output, json, ...options }: Flags) => {
        const file = output === "-" ? undefined : output;
        refuseOverwriting(files, [file]);
        if (file) checkWritable(file);
        const onRecord = (record: Measurement, done: number, total: number): void => {
          if (!file && !json) print(recordLine(record));
          showBar(done, total, "measurements");
        };
        const instances = [...files, ...generated(family, grid, seed)];
        const records = await compare({ ...options, instances, externals: externalsOf(external), onRecord });
        if (records.some(({ status }) => status === "wrong")) process.exitCode = 1;
        if (file)
          await writeWhole(
            file,
            records.map((record) => recordLine(record)),
          );
        answer({ json }, { format: RECORDS_FORMAT, records }, () => (file ? summary(records, file) : []));
      },
    );
}

function generated(families: readonly string[], grid: readonly string[], seeds: readonly number[]): InstanceSpec[] {
  if (families.length === 0 && grid.length > 0) throw new PermflowError("INVALID_OPTION", "--grid needs --family");
  // Sums hold commas themselves, and so take one value.
  const lists = grid
    .map(splitSetting)
    .map(([name, text]) => [name, name.endsWith("Sums") ? text : text.split(",").map(asValue)]);
  return families.flatMap((family) =>
    pointsOf(Object.fromEntries(lists)).flatMap((parameters) => seeds.map((seed) => ({ family, parameters, seed }))),
  );
}

/** A command without a name is its own. */
function externalsOf(settings: readonly string[]): Record<string, string> {
  const pairs = settings.map((setting) => (/^[\w.+-]+=/.test(setting) ? splitSetting(setting) : [setting, setting]));
  const externals = Object.fromEntries(pairs);
  if (Object.keys(externals).length < pairs.length)
    throw new PermflowError("INVALID_OPTION", "two external programs have the same name");
  return externals;
}

function* summary(records: readonly Measurement[], file: string): Generator<string> {
  const ms = (spread: Measurement["totalMs"]): string => (spread ? milliseconds(spread.median) : "");
  const rows = records.map((record) => [
    record.instance.name,
    record.solver,
    record.status,
    String(record.answer ?? ""),
    ms(record.buildMs),
    ms(record.solveMs),
    ms(record.totalMs),
  ]);
  yield* aligned(() => [["instance", "solver", "status", "answer", "build ms", "solve ms", "total ms"], ...rows], 40);
  yield `\n${printable(file)}: ${counted(records.length, "record")}\n`;
}
