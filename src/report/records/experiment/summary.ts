import { groupBy } from "../../../base/arrays.js";
import { isTest } from "../../../lab/experiment/expression.js";
import { axesOf, only, pointName } from "../../../lab/grid.js";
import { cellKey } from "../../../lab/merge.js";
import { type FlatParameters, GIVEN, type Trial } from "../../../lab/records.js";
import { growsByFactors } from "../plot/axes.js";
import { type Estimate, fittedExponent, meanOf, shareOf } from "../statistics.js";
import { limitedMeasure } from "./limit.js";

/** The trials of one solver at one point of the grid. */
export interface Point {
  readonly family: string;
  readonly parameters: FlatParameters;
  readonly solver: string;
  readonly trials: readonly Trial[];
  readonly estimates: ReadonlyMap<string, Estimate>;
}

/** The points that differ only in the parameter that goes along the plots, in its order. */
export interface Curve {
  /** Its family and parameters, as far as they tell it from others. */
  readonly panel: string;
  readonly solver: string;
  readonly points: readonly Point[];
}

export interface Summary {
  readonly curves: readonly Curve[];
  readonly points: readonly Point[];
  readonly families: readonly string[];
  readonly solvers: readonly string[];
  /** The numeric parameter with the most values, which goes along the plots. */
  readonly along: string | undefined;
  /** Whether its values grow by factors, which calls for a logarithmic axis and for exponents. */
  readonly isScaling: boolean;
  /** The parameters that vary, with `along` last. */
  readonly varying: readonly string[];
  readonly measures: readonly string[];
  /** The measures that are tests, whose means are probabilities. */
  readonly shares: readonly string[];
  /** The measure whose limit is known, if there is one. */
  readonly limited: string | undefined;
}

const SIGNS: Record<string, string> = { ">=": "≥", "<=": "≤", "==": "=", "!=": "≠", "&&": "and", "||": "or" };

export function nameOf(measure: string): string {
  if (!isTest(measure)) return `mean ${measure}`;
  return `P(${measure.trim().replace(/\s*([<>=!]=|[<>]|&&|\|\|)\s*/g, (_, sign) => ` ${SIGNS[sign] ?? sign} `)})`;
}

export const estimateOf = ({ estimates }: Point, measure: string): Estimate => estimates.get(measure) as Estimate;

/** Without the trials in which it has none. */
export const valuesOf = (trials: readonly Trial[], measure: string): number[] =>
  trials.map(({ measures }) => measures[measure]).filter(Number.isFinite);

export function summarise(trials: readonly Trial[]): Summary {
  const measures = Object.keys(trials[0].measures);
  const shares = measures.filter(isTest);
  const firstSolver = trials.find(({ solver }) => solver !== undefined)?.solver ?? "";
  const solverOf = ({ solver = firstSolver }: Trial): string => solver;
  const groups = groupBy(trials, (trial) => `${cellKey(trial)}\n${solverOf(trial)}`).values();
  const points = Array.from(groups, (list): Point => {
    const [{ family, parameters }] = list;
    const estimate = (measure: string): Estimate =>
      (shares.includes(measure) ? shareOf : meanOf)(valuesOf(list, measure));
    const estimates = new Map(measures.map((measure) => [measure, estimate(measure)]));
    return { family, parameters, solver: solverOf(list[0]), trials: list, estimates };
  });
  const { along, apart } = axesOf(points.map(({ parameters }) => parameters));
  const families = [...new Set(points.map(({ family }) => family))];
  const curves = curvesOf(points, along, ({ family, parameters }) =>
    along ? `${families.length > 1 ? family : ""} ${pointName(only(parameters, apart))}`.trim() : "",
  );
  return {
    curves,
    points: along ? curves.flatMap((curve) => curve.points) : points,
    families,
    solvers: [...new Set(points.map(({ solver }) => solver))],
    along,
    isScaling: along !== undefined && growsByFactors(points.map(({ parameters }) => Number(parameters[along]))),
    varying: along ? [...apart, along] : apart,
    measures,
    shares,
    limited: limitedMeasure(trials, measures),
  };
}

function curvesOf(points: readonly Point[], along: string | undefined, panelOf: (point: Point) => string): Curve[] {
  const position = ({ parameters }: Point): number => (along ? Number(parameters[along]) : 0);
  return [...groupBy(points, panelOf)].flatMap(([panel, inPanel]) =>
    Array.from(
      groupBy(inPanel, ({ solver }) => solver),
      ([solver, list]) => ({ panel, solver, points: list.sort((a, b) => position(a) - position(b)) }),
    ),
  );
}

/** A point's family and parameters, as far as they vary. */
export function placeOf({ families, varying }: Summary, { family, parameters }: Point): string {
  const settings = family === GIVEN ? String(parameters.instance ?? "") : pointName(only(parameters, varying));
  return `${families.length > 1 ? family : ""} ${settings}`.trim();
}

/** The k in measure ∝ along^k, from every trial of a curve. */
export function exponentOf({ along, shares }: Summary, { points }: Curve, measure: string): Estimate | undefined {
  if (along === undefined || shares.includes(measure)) return undefined;
  return fittedExponent(
    points.flatMap(({ parameters, trials }) =>
      valuesOf(trials, measure).map((y) => ({ x: Number(parameters[along]), y })),
    ),
  );
}

/** Whether a measure is of the instance alone, so that all the solvers give the same. */
export function isCommon({ points }: Summary, measure: string): boolean {
  return [...groupBy(points, cellKey).values()].every(([first, ...others]) =>
    others.every((other) => Object.is(estimateOf(other, measure).mean, estimateOf(first, measure).mean)),
  );
}
