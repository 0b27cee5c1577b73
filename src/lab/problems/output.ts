import { show } from "../../base/text.js";
import { lastNumber } from "../../system/external.js";
import { answerText } from "./parts/answers.js";
import type { Answer, Problem } from "./problem.js";

export type Judgement =
  /** `ms` is the time that the program gave for itself. */
  | { readonly kind: "right"; readonly answer: Answer; readonly ms?: number }
  | { readonly kind: "wrong" | "unreadable"; readonly detail: string; readonly answer?: Answer };

/** Finds the answer in what a program printed, holds it against the right one, and checks any proof. */
export function judgeOutput(problem: Problem, instance: unknown, expected: Answer, stdout: string): Judgement {
  let said: { answer?: unknown; ms?: number } = {};
  try {
    said = { ...JSON.parse(stdout.trimEnd().split("\n").pop() as string) };
  } catch {
    // It is plain text.
  }
  const answer = problem.claimOf(said.answer ?? lastNumber(stdout))?.answer;
  if (answer === undefined)
    return { kind: "unreadable", detail: `its output does not end with a number: ${show(stdout.slice(-50))}` };
  if (!problem.agrees(answer, expected, instance))
    return { kind: "wrong", answer, detail: `it answered ${answerText(answer)}` };
  return { kind: "right", answer, ms: Number.isFinite(said.ms) && Number(said.ms) >= 0 ? said.ms : undefined };
}
