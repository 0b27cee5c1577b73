import { groupBy, range } from "../../base/arrays.js";
import { splitMeasure } from "../../lab/experiment/measures.js";
import { pointName } from "../../lab/grid.js";
import type { FlatParameters, Trial } from "../../lab/records.js";
import { type Estimate, meanOf, shareOf } from "./statistics.js";

export interface Point {
  readonly parameters: FlatParameters;
  readonly trials: number;
  readonly estimates: ReadonlyMap<string, Estimate>;
}

export interface Summary {
  readonly points: readonly Point[];
  /** The numeric parameter with the most values, which goes along the plots. */
  readonly along: string | undefined;
  /** The other parameters that vary. */
  readonly apart: readonly string[];
  /** `apart`, and then `along`. */
  readonly varying: readonly string[];
  readonly measures: readonly string[];
  /** The measure whose limit is known, if there is one. */
  readonly limited: string | undefined;
}

export const isShare = (measure: string): boolean => splitMeasure(measure).test !== undefined;
export const nameOf = (measure: string): string => {
  const { quantity, test, bound } = splitMeasure(measure);
  return test
    ? `P(${quantity} ${test.replace(">=", "≥").replace("<=", "≤").replace("==", "=")} ${bound})`
    : `mean ${measure}`;
};
export const estimateOf = ({ estimates }: Point, measure: string): Estimate => estimates.get(measure) as Estimate;
export const only = (parameters: FlatParameters, names: readonly string[]): FlatParameters =>
  Object.fromEntries(names.map((name) => [name, parameters[name]]));

/** Erdős and Rényi's limit of P(π ≥ r) in the `threshold` family: the chance that no line has fewer than r ones. */
export function thresholdLimit({ c = 0, r = 1 }: FlatParameters): number {
  const factorial = range(Number(r)).reduce((product, factor) => product * Math.max(1, factor), 1);
  return Math.exp((-2 * Math.exp(-Number(c))) / factorial);
}

/** The measure that the limit is for, if the experiment has it. */
function limitedMeasure(trials: readonly Trial[], measures: readonly string[]): string | undefined {
  return measures.find((measure) => {
    const { quantity, test, bound } = splitMeasure(measure);
    const isR = ({ family, parameters: { r = 1 } }: Trial): boolean =>
      family === "threshold" && (bound === "r" || Number(bound) === r);
    return quantity === "pi" && test === ">=" && trials.every(isR);
  });
}

export function summarise(trials: readonly Trial[]): Summary {
  const measures = Object.keys(trials[0].measures);
  const points = Array.from(groupBy(trials, ({ parameters }) => pointName(parameters)).values(), (list): Point => {
    const estimates = measures.map(
      (measure) =>
        [measure, (isShare(measure) ? shareOf : meanOf)(list.map((trial) => trial.measures[measure]))] as const,
    );
    return { parameters: list[0].parameters, trials: list.length, estimates: new Map(estimates) };
  });
  const spread = (name: string): number => new Set(points.map(({ parameters }) => parameters[name])).size;
  const varying = Object.keys(points[0].parameters).filter((name) => spread(name) > 1);
  const [along] = varying
    .filter((name) => points.every(({ parameters }) => typeof parameters[name] === "number"))
    .sort((a, b) => spread(b) - spread(a));
  const apart = varying.filter((name) => name !== along);
  return {
    points,
    along,
    apart,
    varying: along ? [...apart, along] : apart,
    measures,
    limited: limitedMeasure(trials, measures),
  };
}

/** The points of each curve, by the values that set it apart. */
export function curvesOf({ points, apart }: Summary): [string, Point[]][] {
  return [...groupBy(points, ({ parameters }) => pointName(only(parameters, apart)))];
}
