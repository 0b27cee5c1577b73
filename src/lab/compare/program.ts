import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { runExternal } from "../../system/external.js";
import type { Judgement } from "../problems/output.js";
import type { Turn } from "./turn.js";

const GNU_TIME = "/usr/bin/time";

let hasGnuTime: boolean | undefined;

/** An external program's turn is one run. Peak memory needs GNU time. */
export async function programTurn(
  command: string,
  file: string,
  seconds: number,
  judge: (stdout: string) => Judgement,
): Promise<Turn> {
  hasGnuTime ??= spawnSync(GNU_TIME, ["--version"]).status === 0;
  const memoryFile = `${file}.memory`;
  const ending = await runExternal(command, file, seconds, hasGnuTime ? [GNU_TIME, "-f", "%M", "-o", memoryFile] : []);
  if (ending.kind !== "done") return { status: ending.kind === "hang" ? "timeout" : "error", detail: ending.detail };
  const judged = judge(ending.stdout);
  if (judged.kind !== "right")
    return { status: judged.kind === "wrong" ? "wrong" : "error", detail: judged.detail, answer: judged.answer };
  const totalMs = judged.ms ?? ending.ms;
  return {
    status: "ok",
    answers: [judged.answer],
    timing: judged.ms === undefined ? "process" : "self",
    totalMs,
    firstMs: totalMs,
    peakMemoryBytes: hasGnuTime ? 1024 * Number(readFileSync(memoryFile, "utf8")) : undefined,
  };
}
