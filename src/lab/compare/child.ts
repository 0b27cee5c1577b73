// The process in which a solver takes one turn on one instance. It is killed if a run takes too long.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readInstance } from "../problems/instances.js";
import type { Attempt } from "../problems/problem.js";
import { findSolver } from "../problems/solvers.js";
import { loadProblem } from "../problems/table.js";
import type { Sampling } from "./sampling.js";
import { failureOf, type Turn, takeTurn } from "./turn.js";

export interface Job {
  readonly problem: string;
  readonly solver: string;
  /** The instances of a user's problem are JSON, and travel as they are. */
  readonly source: { readonly file: string } | { readonly instance: unknown };
  readonly sampling: Sampling;
}

/** "running" restarts the parent's clock. */
export type Message = "running" | Turn;

const HEARTBEAT_MS = 20;

const send = (message: Message): Promise<unknown> => new Promise((resolve) => process.send?.(message, resolve));

/** On Linux, `maxRSS` starts from the parent's peak, since it survives `exec`. The kernel's `VmHWM` does not. */
function peakMemory(): number {
  try {
    const [, kibibytes] = /^VmHWM:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "utf8")) as RegExpExecArray;
    return 1024 * Number(kibibytes);
  } catch {
    return 1024 * process.resourceUsage().maxRSS;
  }
}

async function measure({ source, sampling, ...job }: Job): Promise<Turn> {
  const problem = await loadProblem(job.problem);
  const instance = "file" in source ? await readInstance(problem, source.file) : source.instance;
  const solver = await findSolver(problem, job.solver);
  let beatAt = -Infinity;
  const attempt = async (): Promise<Attempt> => {
    if (performance.now() - beatAt > HEARTBEAT_MS) {
      await send("running");
      beatAt = performance.now();
    }
    return solver.attempt(instance);
  };
  return { ...(await takeTurn(attempt, sampling)), timing: "isolated", peakMemoryBytes: peakMemory() };
}

const [job] = await once(process, "message");
// A solver that waits for ever must meet the time-out, and not end the process.
process.channel?.ref();
await send(await measure(job as Job).catch(failureOf));
process.exit();
