// The process in which one of our solvers is timed on one instance. It is killed if a run takes too long.
import { messageOf, PermflowError } from "../../base/errors.js";
import { type Attempt, attempt, findContestant, readInstance, type Task } from "../tasks.js";
import { asOutcome, Disqualified, type Outcome, type Sampling, sample, spreadOf } from "./sampling.js";

export interface Job {
  readonly file: string;
  readonly task: Task;
  readonly solver: string;
  readonly sampling: Sampling;
}

/** "running" restarts the parent's clock. */
export type Message = "running" | Outcome;

const HEARTBEAT_MS = 20;

const send = (message: Message): Promise<unknown> => new Promise((resolve) => process.send?.(message, resolve));

async function measure({ file, task, solver, sampling }: Job): Promise<Outcome> {
  const instance = await readInstance(file, task);
  const contestant = await findContestant(solver, task);
  let beatAt = -Infinity;
  const run = async (): Promise<Attempt> => {
    if (performance.now() - beatAt > HEARTBEAT_MS) {
      await send("running");
      beatAt = performance.now();
    }
    const solved = attempt(instance, contestant);
    if (!solved.verdict.valid) throw new Disqualified("wrong", solved.verdict.reason);
    return solved;
  };
  const { first, runs } = await sample(run, sampling, true);
  const total = ({ buildMs, solveMs }: Attempt): number => buildMs + solveMs;
  return {
    status: "ok",
    answer: first.answer,
    samples: runs.length,
    totalMs: spreadOf(runs.map(total)),
    buildMs: spreadOf(runs.map(({ buildMs }) => buildMs)),
    solveMs: spreadOf(runs.map(({ solveMs }) => solveMs)),
    decomposeMs: task === "pi" ? spreadOf(runs.map(({ decomposeMs = 0 }) => decomposeMs)) : undefined,
    firstMs: spreadOf([total(first)]).median,
    peakMemoryBytes: 1024 * process.resourceUsage().maxRSS,
    probes: first.probes,
    work: first.work,
  };
}

function outcomeOf(error: unknown): Outcome {
  if (error instanceof Disqualified) return asOutcome(error);
  const code = error instanceof PermflowError ? error.code : undefined;
  return {
    status: code === "LIMIT_EXCEEDED" ? "refused" : code === "ENGINE_FAULT" ? "wrong" : "error",
    detail: messageOf(error),
  };
}

await send(await measure(JSON.parse(process.argv[2]) as Job).catch(outcomeOf));
process.exit();
