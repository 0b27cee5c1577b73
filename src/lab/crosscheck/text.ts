import { counted, grouped, printable, show } from "../../base/text.js";
import { labelsOf } from "../problems/table.js";
import type { AnyResult, Coverage } from "./types.js";

type Finding = NonNullable<AnyResult["finding"]>;

const FAULTS = { wrong: "is wrong", crash: "crashes", hang: "hangs", unreadable: "gives no readable answer" };
const BRIEF = { lines: 40, width: 200 };
/** A matrix of more cells is shown as its file. */
const LARGEST_GRID = 2500;

interface Layout {
  /** Turns a paragraph into lines. */
  wrap?(paragraph: string): string;
  all?: boolean;
}

function span([least, most]: readonly number[]): string {
  return least === most ? grouped(least) : `${grouped(least)} to ${grouped(most)}`;
}

function* coverageText({ unit, sizes, magnitudes, kinds, proofs }: Coverage): Generator<string> {
  if (sizes) yield `Sizes: ${span(sizes)}${unit === "size" ? "" : ` ${unit}`}.`;
  if (magnitudes) yield `Numbers: ${span(magnitudes)}.`;
  const listed = Object.entries(kinds).map(([kind, count]) => `${kind} (${count})`);
  if (listed.length > 1) yield `Cases: ${listed.join("; ")}.`;
  if (proofs.length > 0) yield `Proofs checked: ${proofs.join(", ")}.`;
}

function linesOf({ task, counterexample }: AnyResult, { input }: Finding): string[] {
  const rows = labelsOf(task).instances === "matrices" ? (counterexample as number[][]) : [];
  const isGrid = rows.length > 0 && rows.length * rows[0].length <= LARGEST_GRID;
  return isGrid ? rows.map((row) => row.join(" ")) : input.trimEnd().split("\n");
}

function* counterexampleText(result: AnyResult, finding: Finding, all: boolean): Generator<string> {
  const lines = linesOf(result, finding);
  const shown = all
    ? lines
    : lines.slice(0, BRIEF.lines).map((line) => (line.length > BRIEF.width ? `${line.slice(0, BRIEF.width)}…` : line));
  for (const line of shown) yield `${printable(line)}\n`;
  if (shown.length === lines.length && shown.every((line, place) => line === lines[place])) return;
  const rest = shown.length < lines.length ? ` after ${shown.length} of its ${grouped(lines.length)} lines` : "";
  yield `… cut short${rest}; ${finding.saved ? "the saved file has all of it" : "the option saveIn saves all of it"}\n`;
}

function* explanation(
  { reference }: AnyResult,
  { detail, line, rightLine, proof, notes = [], minimal }: Finding,
): Generator<string> {
  const truth = reference === undefined ? `The certificate proves ${proof}` : proof.replace(/^the/, "The");
  yield `Here ${detail}. ${truth}.`;
  if (line !== undefined) yield `Its answer was taken from the line "${line}".`;
  if (rightLine !== undefined)
    yield `If its answer is the one in ${show(rightLine)}, print that last, or point to it with --answer.`;
  yield* notes;
  if (!minimal && notes.length === 0) yield "A smaller counterexample may exist.";
}

export function* crosscheckText(result: AnyResult, layout: Layout = {}): Generator<string> {
  const { wrap = (paragraph: string) => `${printable(paragraph)}\n`, all = false } = layout;
  const { runs, solvers, reference, finding, skipped, covered } = result;
  for (const line of skipped) yield `skipped: ${printable(line)}\n`;
  if (!finding) {
    const judge = reference === undefined ? " with the certificates" : `, with ${reference} as the reference`;
    yield wrap(`No fault in ${counted(runs, "case")}: ${counted(solvers.length, "solver")} agree${judge}.`);
    for (const paragraph of covered ? coverageText(covered) : []) yield wrap(paragraph);
    return;
  }
  const { solver, kind, origin, saved, savedContest, replay } = finding;
  yield `${printable(solver)} ${FAULTS[kind]} on ${printable(origin)}, which shrinks to this:\n\n`;
  yield* counterexampleText(result, finding, all);
  yield "\n";
  for (const paragraph of explanation(result, finding)) yield wrap(paragraph);
  if (saved === undefined) return;
  const files = savedContest === undefined ? saved : `${saved}, and in the contest form as ${savedContest}`;
  yield `\nSaved as ${printable(files)}.${replay === undefined ? "" : ` To replay it:\n${replay}`}\n`;
}
