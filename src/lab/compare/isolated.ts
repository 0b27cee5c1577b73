import { fork } from "node:child_process";
import { withCleanUp } from "../../system/clean-up.js";
import { entryPath } from "../../system/package.js";
import type { Job, Message } from "./child.js";
import type { Outcome } from "./sampling.js";

/** Times one of our solvers in a process of its own, where it can be stopped and can warm no other. */
export function measureIsolated(job: Job): Promise<Outcome> {
  const child = fork(entryPath("#compare-child"), [JSON.stringify(job)], {
    execArgv: [],
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  let timer: NodeJS.Timeout | undefined;
  let outcome: Outcome | undefined;
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on("message", (message: Message) => {
      clearTimeout(timer);
      if (message !== "running") outcome = message;
      else timer = setTimeout(stop, 1000 * job.sampling.timeout);
    });
    child.on("error", reject);
    // Waiting for the end keeps this process from running beside the next.
    child.on("close", (code, signal) =>
      resolve(outcome ?? { status: "error", detail: `the process ended with ${signal ?? `status ${code}`}` }),
    );
  });
  const stop = (): void => {
    clearTimeout(timer);
    outcome ??= { status: "timeout" };
    child.kill("SIGKILL");
  };
  return withCleanUp(stop, () => ended);
}
