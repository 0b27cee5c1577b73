import type { Command } from "commander";
import { crosscheck } from "../../lab/crosscheck/crosscheck.js";
import type { CrosscheckOptions } from "../../lab/crosscheck/types.js";
import { crosscheckText } from "../../report/crosscheck-text.js";
import { numberFlag } from "../flags.js";
import { answer } from "../output.js";
import { showBar } from "../progress.js";

export function define(command: Command): void {
  command
    .description("test all our solvers and yours against certificates, and shrink any fault; exit 1 if there is one")
    .argument("[files...]", "inputs to check instead of generated cases")
    .option("--external <command>", "your program: {} stands for the input file, and it prints its answer last")
    .option("--engine <module>", "a module with your flow engine")
    .option("--maxflow", "check maximum flows on DIMACS networks, not π")
    .option("--runs <count>", "generated cases (default: 100, or none with files)", numberFlag)
    .option("--seed <seed>", "the seed of the cases", numberFlag, 1)
    .option("--square", "generate only square matrices")
    .option("--timeout <seconds>", "when a solver counts as hung (default: 10)", numberFlag)
    .option("--shrink-time <seconds>", "the time to spend on shrinking (default: 60)", numberFlag)
    .option("--save-in <folder>", "where a counterexample is saved", ".")
    .option("--json", "print one JSON document")
    .action(async (files: string[], { json, ...options }: CrosscheckOptions & { json?: boolean }) => {
      const result = await crosscheck({
        ...options,
        files,
        onProgress: (done, total) => showBar(done, total, "cases"),
      });
      process.exitCode = result.finding ? 1 : 0;
      answer({ json }, result, () => crosscheckText(result));
    });
}
