// Runs each limit of docs/limits.md at its full size, with Node's default heap, and then just past it.
//   npm run bench:limits -- [--only NAME,…] [--steps text,json,verify,past] [--keep]
// It needs GNU time, 10 GB of memory and 6 GB of disk. With --keep, a later run takes over the inputs and results.
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { choose } from "../dist/base/options.js";
import { writeWhole } from "../dist/system/files.js";
import { LIMITS, type Limit } from "./limits-table.js";
import { MAIN, rounded, Sheet } from "./support.js";

const LONGEST_SECONDS = 600;
/** A longer result is past the limit of `verify`. */
const MAX_RESULT_BYTES = 500 * 2 ** 20;

const { values: flags } = parseArgs({
  options: {
    only: { type: "string", default: Object.keys(LIMITS).join() },
    steps: { type: "string", default: "text,json,verify,past" },
    keep: { type: "boolean" },
  },
});

/** Runs the command line, and returns its time and peak memory, or what went wrong. */
function measure(args: readonly string[], output: string, mustRefuse = false): string {
  const [descriptor, usage] = [openSync(output, "w"), `${output}.usage`];
  const wrapper = [
    "-f",
    "%e %U %S %M",
    "-o",
    usage,
    "timeout",
    "--foreground",
    String(LONGEST_SECONDS),
    process.execPath,
    MAIN,
  ];
  const { status, stderr } = spawnSync("/usr/bin/time", [...wrapper, ...args], {
    stdio: ["ignore", descriptor, "pipe"],
  });
  closeSync(descriptor);
  const [elapsed, user, system, kilobytes] = readFileSync(usage, "utf8").trim().split(/\s/).slice(-4).map(Number);
  // On a busy machine the processor's time is nearer to what an idle one takes.
  const figures = `${rounded(Math.min(elapsed, user + system))} s, ${(kilobytes / 1e6).toFixed(1)} GB`;
  const message = stderr.toString();
  if (mustRefuse ? status === 2 && /limit|more than|longer/.test(message) : status === 0) return figures;
  process.exitCode = 1;
  return `FAULT: exit ${status} after ${figures}: ${/.*(FATAL|Error).*/.exec(message)?.[0] ?? message.trim().slice(-300)}`;
}

/** Each step's figures, or nothing where the step does not apply. */
function stepsOf([command, fullSize, input, pastSize]: Limit, folder: string): Record<string, () => Promise<string>> {
  const [result, output, margin] = ["result.json", "output", "margin"].map((name) => join(folder, name));
  const fileOf = async (size: number): Promise<string> => {
    const path = join(folder, `input-${size}`);
    if (input && !existsSync(path)) await writeWhole(path, input(size));
    return path;
  };
  const argsOf = async (size: number): Promise<string[]> => {
    const words: Record<string, string> = {
      FILE: await fileOf(size),
      OUT: join(folder, "written"),
      MARGIN: margin,
      SIZE: String(size),
    };
    if (command.includes("MARGIN")) await writeWhole(margin, ["9\n".repeat(size)]);
    return command.split(" ").map((word) => words[word] ?? word);
  };
  const hasResult = !/^(convert|generate|experiment) /.test(command);
  return {
    text: async () => measure(await argsOf(fullSize), output),
    json: async () => (hasResult ? measure([...(await argsOf(fullSize)), "--json"], result) : ""),
    async verify() {
      if (!existsSync(result)) return "";
      if (statSync(result).size > MAX_RESULT_BYTES) return "too long";
      const margins = command.includes("MARGIN") ? ["--supplies", margin, "--demands", margin] : [];
      return measure(["verify", await fileOf(fullSize), result, ...margins], output);
    },
    past: async () => measure(await argsOf(pastSize ?? Math.ceil(1.001 * fullSize)), output, true),
  };
}

const sheet = new Sheet("limits");
sheet.table("Each limit at its full size", ["limit", ...flags.steps.split(",")]);
for (const name of flags.only.split(",")) {
  const folder = join(tmpdir(), "permflow-limits", name);
  const steps = stepsOf(choose(LIMITS, name, "limit"), folder);
  mkdirSync(folder, { recursive: true });
  const cells = [name];
  for (const step of flags.steps.split(",")) cells.push(await choose(steps, step, "step")());
  sheet.row(cells);
  if (!flags.keep) rmSync(folder, { recursive: true });
}
