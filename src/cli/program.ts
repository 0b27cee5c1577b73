import { Command, CommanderError } from "commander";
import { PermflowError } from "../base/errors.js";
import { printable } from "../base/text.js";
import { STDOUT, writeNow, writeToStderr } from "../system/descriptors.js";
import { packageVersion } from "../system/package.js";
import { clearProgress } from "./progress.js";

/** Only the command that is called gets loaded, which keeps a small run quick. */
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  solve: () => import("./commands/solve.js"),
  assign: () => import("./commands/assign.js"),
  verify: () => import("./commands/verify.js"),
  convert: () => import("./commands/convert.js"),
  network: () => import("./commands/network.js"),
  maxflow: () => import("./commands/maxflow.js"),
  mincost: () => import("./commands/mincost.js"),
  mincut: () => import("./commands/mincut.js"),
  matching: () => import("./commands/matching.js"),
  weighted: () => import("./commands/weighted.js"),
  class: () => import("./commands/class.js"),
  fewest: () => import("./commands/fewest.js"),
  generate: () => import("./commands/generate.js"),
  crosscheck: () => import("./commands/crosscheck.js"),
  experiment: () => import("./commands/experiment.js"),
  compare: () => import("./commands/compare.js"),
  report: () => import("./commands/report.js"),
  demo: () => import("./commands/demo.js"),
};

function complain(message: string): void {
  clearProgress();
  writeToStderr(`permflow: ${printable(message)}\n`);
}

export async function run(args: string[]): Promise<void> {
  const program = new Command("permflow")
    .description("Disjoint permutations in a 0/1 matrix, and flows and cuts in networks, each with a proof.")
    .version(packageVersion())
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void writeNow(STDOUT, text),
      writeErr: writeToStderr,
      outputError: (text) =>
        complain(
          text
            .trim()
            .replace(/^error: /, "")
            .replaceAll("\n", " "),
        ),
    });
  for (const name of Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS)) {
    (await COMMANDS[name]()).define(program.command(name));
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof PermflowError) complain(error.message);
    else if (!(error instanceof CommanderError)) throw error;
    // A user's engine that fails its check is a failed check, not bad usage.
    if (error instanceof PermflowError && error.code === "ENGINE_FAULT") process.exitCode = 1;
    else if (!(error instanceof CommanderError && error.exitCode === 0)) process.exitCode = 2;
  }
}
