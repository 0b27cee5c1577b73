import type { Command } from "commander";
import { PermflowError } from "../../base/errors.js";
import { WRITERS, type WritableFormat, writableFormats } from "../../formats/write.js";
import { oneOf } from "../flags.js";
import { addReadFlags, loadMatrix, MATRIX_FILE, readingText } from "../matrix-input.js";
import { matrixFormatOf, refuseOverwriting, save, warn } from "../output.js";

export function define(command: Command): void {
  command
    .description("write a 0/1 matrix in another format")
    .argument("<file>", MATRIX_FILE)
    .argument("[output]", "the file to write (default: standard output)")
    .option("-o, --output <file>", "the same, as a flag")
    .addOption(oneOf("--to <format>", "the format to write (default: by the output's ending)", writableFormats));
  const readOptions = addReadFlags(command);
  command.action(async (file: string, given: string | undefined, flags: { output?: string; to?: WritableFormat }) => {
    if (given !== undefined && flags.output !== undefined)
      throw new PermflowError("INVALID_OPTION", "give the output once");
    const output = given ?? flags.output;
    const format = flags.to ?? matrixFormatOf(output);
    if (!format)
      throw new PermflowError("INVALID_OPTION", `name the format to write with --to: ${writableFormats.join(", ")}`);
    refuseOverwriting([file], [output]);
    const input = await loadMatrix(file, readOptions());
    const { matrix } = input;
    await save(output, WRITERS[format].write(matrix));
    for (const line of readingText(input, matrix)) warn(line.trimEnd());
    if ((matrix.rowLabels ?? matrix.columnLabels) && !WRITERS[format].keepsLabels)
      warn(`note: ${format} cannot hold the labels`);
  });
}
