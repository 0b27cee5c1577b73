import { counted, printable } from "../base/text.js";
import type { CrosscheckResult } from "../lab/crosscheck/types.js";
import { gridText } from "./paper-text.js";
import { BRIEF, wrapped } from "./terminal.js";

const FAULTS = { wrong: "is wrong", crash: "crashes", hang: "hangs", unreadable: "gives no readable answer" };
const MOST_LINES = 40;

export function* crosscheckText({
  task,
  runs,
  solvers,
  finding,
  counterexample,
  skipped,
}: CrosscheckResult): Generator<string> {
  for (const line of skipped) yield `skipped: ${printable(line)}\n`;
  if (!finding || !counterexample) {
    yield `No fault in ${counted(runs, "case")}: ${counted(solvers.length, "solver")} agree with the certificates.\n`;
    return;
  }
  const { solver, kind, origin, minimal, detail, proof, saved, replay } = finding;
  yield `${printable(solver)} ${FAULTS[kind]} on ${printable(origin)}, which shrinks to this${minimal ? "" : " before the time runs out"}:\n\n`;
  if (task === "pi" && counterexample.length > 0) yield* gridText(counterexample, BRIEF);
  else yield `${finding.input.trimEnd().split("\n", MOST_LINES).join("\n")}\n`;
  yield `\n${wrapped(`Here ${detail}. The certificate proves ${proof}.`)}`;
  if (saved) yield `\nSaved as ${printable(saved)}. To replay it:\n${replay}\n`;
}
