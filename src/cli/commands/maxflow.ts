import type { Command } from "commander";
import { counted, printable } from "../../base/text.js";
import { DEFAULT_ENGINE, type EngineName, engineNames, resolveEngine } from "../../flow/engines/table.js";
import { solveNetwork } from "../../flow/maximum/solve.js";
import type { CutEnd } from "../../flow/network/cut.js";
import type { NetworkOptions } from "../../formats/network/network-file.js";
import { networkFormats } from "../../formats/network/read.js";
import { flowText } from "../../report/flow-text.js";
import { milliseconds } from "../../report/terminal.js";
import { loadChoice } from "../../system/engine-module.js";
import { checkMaximumFlow } from "../../verify/flow.js";
import { judge } from "../../verify/verdict.js";
import { addOutputFlags, oneOf } from "../flags.js";
import { about } from "../input.js";
import { addNetworkFlags, loadNetwork } from "../network-input.js";
import { answer, insist, type OutputFlags } from "../output.js";
import { showStage } from "../progress.js";

interface Flags extends OutputFlags {
  engine?: EngineName;
  cut?: CutEnd;
  valueOnly?: boolean;
  format?: NetworkOptions["format"];
}

export function define(command: Command): void {
  command
    .description("find a maximum flow and a minimum cut")
    .argument("<file>", "a network in DIMACS, graphology JSON, GEXF or GraphML, or - for standard input")
    .option("--engine <engine>", `${engineNames.join(", ")}, or a module with your own (default: ${DEFAULT_ENGINE})`)
    .addOption(oneOf("--cut <end>", "report the minimum cut nearest this end (default: source)", ["source", "sink"]))
    .option("--value-only", "find the value alone")
    .addOption(oneOf("--format <format>", "the file's format (default: by its content)", networkFormats));
  const networkOptions = addNetworkFlags(addOutputFlags(command));
  command.action(async (file: string, flags: Flags) => {
    const engine = await loadChoice(flags.engine);
    resolveEngine(engine);
    const options = networkOptions();
    const problem = await loadNetwork(file, { ...options, format: flags.format });
    showStage("solving", problem.tails.length > 50_000);
    const result = about(problem, () => solveNetwork(problem, { engine, cut: flags.cut, valueOnly: flags.valueOnly }));
    const verdict = flags.valueOnly ? undefined : judge(() => checkMaximumFlow(problem, { ...result }));
    if (verdict) insist(verdict);
    answer(flags, { ...result, timings: { readMs: problem.readMs, ...result.timings }, options }, function* (extent) {
      yield `${printable(problem.name)}: ${counted(result.nodes, "node")}, ${counted(result.arcs, "arc")}\n`;
      yield* flowText(problem, result, extent);
      const checked = verdict?.valid ? " The proof was checked." : "";
      yield `\nSolved by ${printable(result.engine)}: ${milliseconds(result.timings.solveMs)} ms.${checked}\n`;
    });
  });
}
