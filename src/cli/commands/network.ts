import type { Command } from "commander";
import { NETWORK_WRITERS, writableNetworkFormats } from "../../formats/network/write.js";
import { toNetwork } from "../../graph/network.js";
import { numberFlag, oneOf } from "../flags.js";
import { about } from "../input.js";
import { addReadFlags, loadMatrix, MATRIX_FILE } from "../matrix-input.js";
import { formatOfPath, refuseOverwriting, save, warn } from "../output.js";

type Format = keyof typeof NETWORK_WRITERS;

export function define(command: Command): void {
  command
    .description("write a matrix's flow network, for other tools")
    .argument("<file>", MATRIX_FILE)
    .requiredOption("-p <p>", "the capacity of the arcs at the source and the sink", numberFlag)
    .addOption(
      oneOf(
        "--to <format>",
        "the format to write (default: by the output's ending, or dimacs)",
        writableNetworkFormats,
      ),
    )
    .option("-o, --output <file>", "the file to write (default: standard output)");
  const readOptions = addReadFlags(command);
  command.action(async (file: string, { p, to, output }: { p: number; to?: Format; output?: string }) => {
    refuseOverwriting([file], [output]);
    const input = await loadMatrix(file, readOptions());
    const format =
      to ?? formatOfPath<Format>(output, { gexf: "gexf", dot: "dot", gv: "dot", json: "json" }) ?? "dimacs";
    await save(output, await NETWORK_WRITERS[format](about(input, () => toNetwork(input.matrix, p))));
    for (const note of input.notes) warn(`note: ${note}`);
  });
}
