import { messageOf } from "../base/errors.js";
import { printable } from "../base/text.js";
import { warn } from "./output.js";

/**
 * Runs a job that calls a user's modules in this process. What they print goes to standard error, which keeps our own
 * output whole; and if they end the process, that is not taken for a pass.
 */
export async function withUserCode<Result>(modules: readonly string[], job: () => Promise<Result>): Promise<Result> {
  if (modules.length === 0) return job();
  let cause = "ended the process, or waits for something that never comes";
  const onExit = (): void => {
    warn(printable(`${modules.join(" or ")} ${cause}`));
    process.exitCode = 2;
  };
  const onError = (error: unknown): void => {
    cause = `threw outside any call: ${messageOf(error)}`;
    process.exit();
  };
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.on("exit", onExit).on("uncaughtException", onError);
  try {
    return await job();
  } finally {
    process.off("exit", onExit).off("uncaughtException", onError);
  }
}
