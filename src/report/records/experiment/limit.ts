// The one family whose experiments have a known limit to be held against.
import { range } from "../../../base/arrays.js";
import type { FlatParameters, Trial } from "../../../lab/records.js";

export const LIMIT_NAME = "limit exp(−2e^(−c) / (r − 1)!)";
/** The only parameter along which the limit is a smooth curve. */
export const CONTINUOUS = "c";

/** Erdős and Rényi's limit of P(π ≥ r) in the `threshold` family: the chance that no line has fewer than r ones. */
export function thresholdLimit({ c = 0, r = 1 }: FlatParameters): number {
  const factorial = range(Number(r)).reduce((product, factor) => product * Math.max(1, factor), 1);
  return Math.exp((-2 * Math.exp(-Number(c))) / factorial);
}

/** The measure that the limit is for, if the experiment has it. A user's family may have the same name. */
export function limitedMeasure(trials: readonly Trial[], measures: readonly string[]): string | undefined {
  return measures.find((measure) => {
    const bound = /^\s*pi\s*>=\s*(\S+)\s*$/.exec(measure)?.[1];
    const isR = ({ family, parameters: { r = 1 }, sources }: Trial): boolean =>
      family === "threshold" && sources === undefined && (bound === "r" || Number(bound) === r);
    return trials.every(isR);
  });
}
