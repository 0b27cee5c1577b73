import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { show } from "../../base/text.js";
import { lastNumber, runExternal } from "../../system/external.js";
import { asOutcome, Disqualified, type Outcome, type Sampling, sample, spreadOf } from "./sampling.js";

const GNU_TIME = "/usr/bin/time";

let hasGnuTime: boolean | undefined;

/** The answer is the last number printed. A last line such as {"answer": 3, "ms": 1.5} gives the program's own time. */
function readReply(stdout: string): { answer?: number; ms?: number } {
  try {
    const { answer, ms } = JSON.parse(stdout.trimEnd().split("\n").pop() as string);
    if (typeof answer === "number") return { answer, ms: Number.isFinite(ms) && ms >= 0 ? ms : undefined };
  } catch {
    // It is plain text.
  }
  return { answer: lastNumber(stdout) };
}

/** Times an external program, in a new process for each run. Peak memory needs GNU time. */
export async function measureProgram(
  command: string,
  file: string,
  isRight: (answer: number) => boolean,
  sampling: Sampling,
): Promise<Outcome> {
  hasGnuTime ??= spawnSync(GNU_TIME, ["--version"]).status === 0;
  const memoryFile = `${file}.memory`;
  const run = async (): Promise<{ answer: number; ms: number; selfTimed: boolean; bytes: number }> => {
    const ending = await runExternal(
      command,
      file,
      sampling.timeout,
      hasGnuTime ? [GNU_TIME, "-f", "%M", "-o", memoryFile] : [],
    );
    if (ending.kind !== "done") throw new Disqualified(ending.kind === "hang" ? "timeout" : "error", ending.detail);
    const { answer, ms } = readReply(ending.stdout);
    if (answer === undefined)
      throw new Disqualified("error", `its output does not end with a number: ${show(ending.stdout.slice(-50))}`);
    if (!isRight(answer)) throw new Disqualified("wrong", `it answered ${answer}`);
    const bytes = hasGnuTime ? 1024 * Number(readFileSync(memoryFile, "utf8")) : 0;
    return { answer, ms: ms ?? ending.ms, selfTimed: ms !== undefined, bytes };
  };
  return sample(run, sampling, false).then(
    ({ first, runs }): Outcome => ({
      status: "ok",
      detail: first.selfTimed ? "timed by the program itself" : "timed as a whole process, with start-up and reading",
      answer: first.answer,
      samples: runs.length,
      totalMs: spreadOf(runs.map(({ ms }) => ms)),
      firstMs: first.ms,
      peakMemoryBytes: spreadOf(runs.map(({ bytes }) => bytes)).max || undefined,
    }),
    asOutcome,
  );
}
