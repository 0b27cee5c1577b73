import { survey } from "../network/survey.js";
import type { FastEngine, FastProblem } from "./standard-form.js";

const negated = (value: number): number => 0 - value;

/** Runs an engine with every arc reversed, and with the supplies and the demands swapped. The flows are the same. */
export function inReverse<Flow extends ReturnType<FastEngine> | undefined>(
  problem: FastProblem,
  engine: (problem: FastProblem) => Flow,
): Flow {
  const { tails, heads, surveys } = problem;
  const supplies = problem.supplies.map(negated);
  const flow = engine({
    ...problem,
    tails: heads,
    heads: tails,
    supplies,
    surveys: { ...surveys, supplies: survey(supplies) },
  });
  return flow && { ...flow, potentials: flow.potentials.map(negated) };
}
