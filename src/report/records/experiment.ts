import { groupBy, range } from "../../base/arrays.js";
import { counted, grouped } from "../../base/text.js";
import { splitMeasure } from "../../lab/experiment/measures.js";
import { pointName } from "../../lab/grid.js";
import type { FlatParameters, Trial } from "../../lab/records.js";
import { colourOf, INK } from "../markup.js";
import { type Block, type Figure, heading, type Part, paragraph, table } from "./document.js";
import { drawPanels, type Panel, type Series, strokeOf } from "./plot.js";
import { type Estimate, meanOf, rounded, shareOf } from "./statistics.js";

const MOST_PANELS = 24;
const MOST_TABLE_ROWS = 1000;

interface Point {
  readonly parameters: FlatParameters;
  readonly trials: number;
  readonly estimates: ReadonlyMap<string, Estimate>;
}

interface Summary {
  readonly points: readonly Point[];
  /** The numeric parameter with the most values, which goes along the plots. */
  readonly along: string | undefined;
  /** The other parameters that vary. */
  readonly apart: readonly string[];
}

const isShare = (measure: string): boolean => splitMeasure(measure).test !== undefined;
const nameOf = (measure: string): string => {
  const { quantity, test, bound } = splitMeasure(measure);
  return test
    ? `P(${quantity} ${test.replace(">=", "≥").replace("<=", "≤").replace("==", "=")} ${bound})`
    : `mean ${measure}`;
};
const estimateOf = ({ estimates }: Point, measure: string): Estimate => estimates.get(measure) as Estimate;
const only = (parameters: FlatParameters, names: readonly string[]): FlatParameters =>
  Object.fromEntries(names.map((name) => [name, parameters[name]]));

/** Erdős and Rényi's limit of P(π ≥ r) in the `threshold` family: the chance that no line has fewer than r ones. */
function thresholdLimit({ c = 0, r = 1 }: FlatParameters): number {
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

function summarise(trials: readonly Trial[], measures: readonly string[]): Summary {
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
  return { points, along, apart: varying.filter((name) => name !== along) };
}

/** The report on the trials of one experiment. */
export function experimentPart(trials: readonly Trial[]): Part {
  const [{ name, family, total, experiment, parameters }] = trials;
  const measures = Object.keys(trials[0].measures);
  const summary = summarise(trials, measures);
  const { points, along, apart } = summary;
  const limited = limitedMeasure(trials, measures);
  const varying = along ? [...apart, along] : apart;
  const fixed = pointName(
    only(
      parameters,
      Object.keys(parameters).filter((key) => !varying.includes(key)),
    ),
  );
  const figures = [
    measures.filter(isShare),
    ...measures.filter((measure) => !isShare(measure)).map((measure) => [measure]),
  ]
    .filter((list) => list.length > 0)
    .map((list, place) =>
      curveFigure(
        place === 0 ? "curves" : `curves-${place + 1}`,
        `${name}${fixed && ` (${fixed})`}`,
        summary,
        list,
        list.some((measure) => measure === limited),
      ),
    );
  const interval = ({ mean, low, high }: Estimate): string =>
    `${rounded(mean)}${Number.isNaN(low) ? "" : ` [${rounded(low)}, ${rounded(high)}]`}`;
  const sorted = [...groupBy(points, (point) => pointName(only(point.parameters, apart))).values()].flat();
  const rows = sorted
    .slice(0, MOST_TABLE_ROWS)
    .map((point) => [
      ...varying.map((key) => String(point.parameters[key])),
      grouped(point.trials),
      ...measures.map((measure) => interval(estimateOf(point, measure))),
      ...(limited ? [rounded(thresholdLimit(point.parameters))] : []),
    ]);
  const blocks: Block[] = [
    {
      kind: "list",
      items: [
        ...(trials.length < total
          ? [
              `Incomplete: ${grouped(trials.length)} of ${grouped(total)} trials are here. A shard may be missing or unfinished.`,
            ]
          : []),
        ...findings(trials, summary, measures, limited),
      ],
    },
    ...figures,
    heading("Estimates"),
    table([[...varying, "trials", ...measures.map(nameOf), ...(limited ? ["limit"] : [])], ...rows]),
    paragraph(
      `${points.length > MOST_TABLE_ROWS ? "The CSV report has all the points. " : ""}Family ${family}${fixed && ` with ${fixed}`}; experiment ${experiment}; ${counted(trials.length, "trial")}, each answer verified. Brackets are 95% confidence intervals: Wilson's for a probability, and Student's for a mean.`,
    ),
  ];
  const keys = Object.keys(parameters);
  const data = sorted.flatMap((point) =>
    measures.map((measure) => {
      const { mean, low, high } = estimateOf(point, measure);
      return [
        name,
        ...keys.map((key) => point.parameters[key]),
        measure,
        point.trials,
        ...[mean, low, high].map((value) => (Number.isNaN(value) ? undefined : value)),
      ];
    }),
  );
  return { title: name, blocks, data: [["experiment", ...keys, "measure", "trials", "mean", "low", "high"], ...data] };
}

function findings(
  trials: readonly Trial[],
  { points, along, apart }: Summary,
  measures: readonly string[],
  limited: string | undefined,
): string[] {
  const varying = along ? [...apart, along] : apart;
  const items = measures.map((measure) => {
    const ranked = [...points].sort((a, b) => estimateOf(a, measure).mean - estimateOf(b, measure).mean);
    const [low, high] = [ranked[0], ranked[ranked.length - 1]].map((point) => ({
      value: rounded(estimateOf(point, measure).mean),
      place: pointName(only(point.parameters, varying)),
    }));
    return low.value === high.value
      ? `${nameOf(measure)} is ${low.value}.`
      : `${nameOf(measure)} runs from ${low.value} at ${low.place} to ${high.value} at ${high.place}.`;
  });
  const [left, right] = measures.filter(isShare);
  if (right !== undefined) {
    const differing = trials.filter((trial) => trial.measures[left] !== trial.measures[right]).length;
    items.unshift(
      `The events ${left} and ${right} differ in ${grouped(differing)} of ${counted(trials.length, "trial")}.`,
    );
  }
  if (limited === undefined) return items;
  const fits = Array.from(
    groupBy(points, ({ parameters }) => pointName(only(parameters, apart))),
    ([group, list]) => {
      const gaps = list.map((point) => Math.abs(estimateOf(point, limited).mean - thresholdLimit(point.parameters)));
      const inside = list.filter(
        (point) =>
          estimateOf(point, limited).low <= thresholdLimit(point.parameters) &&
          thresholdLimit(point.parameters) <= estimateOf(point, limited).high,
      );
      return `${group && `At ${group}, `}${nameOf(limited)} is within ${rounded(Math.max(...gaps))} of its limit, which lies in the interval at ${inside.length} of ${counted(list.length, "point")}.`;
    },
  );
  return [...fits.slice(0, MOST_PANELS), ...items];
}

function curveFigure(
  name: string,
  title: string,
  { points, along, apart }: Summary,
  measures: readonly string[],
  withLimit: boolean,
): Figure {
  const series: Series[] = measures.map((measure, place) => ({
    name: nameOf(measure),
    colour: colourOf(place),
    dashes: place % 2 ? "5 4" : undefined,
  }));
  const limit = { name: "limit exp(−2e^(−c) / (r − 1)!)", colour: INK, dashes: "2 3" };
  const groups = along
    ? [...groupBy(points, ({ parameters }) => pointName(only(parameters, apart)))]
    : [["", [...points]] as [string, Point[]]];
  const panels = groups.slice(0, MOST_PANELS).map(([group, list]): Panel => {
    const xOf = ({ parameters }: Point): number | string =>
      along ? parameters[along] : pointName(only(parameters, apart)) || "all trials";
    const ordered = along ? list.sort((a, b) => Number(xOf(a)) - Number(xOf(b))) : list;
    const [from, to] = [ordered[0], ordered[ordered.length - 1]].map((point) => Number(xOf(point)));
    const curve =
      withLimit && along
        ? range(101)
            .map((step) => from + ((to - from) * step) / 100)
            .map((x) => [x, thresholdLimit({ ...ordered[0].parameters, [along]: along === "r" ? Math.round(x) : x })])
        : [];
    return {
      title: group,
      options: (plot) => ({
        x: along ? { label: along, labelAnchor: "center", grid: true, inset: 6 } : { type: "point", label: null },
        y: isShare(measures[0])
          ? { domain: [0, 1], label: "probability", grid: true }
          : { label: measures[0], grid: true, nice: true, tickFormat: "~s" },
        marks: [
          plot.line(curve, { ...strokeOf(limit), strokeWidth: 1.5 }),
          ...measures.flatMap((measure, place) => {
            const data = ordered.map((point) => ({ x: xOf(point), ...estimateOf(point, measure) }));
            const { colour } = series[place];
            return [
              plot.ruleX(data, { x: "x", y1: "low", y2: "high", stroke: colour, dx: 2 * place }),
              plot.line(along ? data : [], { x: "x", y: "mean", ...strokeOf(series[place]) }),
              plot.dot(data, { x: "x", y: "mean", r: 2.5, fill: colour }),
            ];
          }),
        ],
      }),
    };
  });
  const caption = `Bars are 95% confidence intervals.${groups.length > MOST_PANELS ? ` Only the first ${MOST_PANELS} of ${groups.length} panels are drawn.` : ""}`;
  return {
    kind: "figure",
    name,
    caption,
    draw: () => drawPanels(title, withLimit && along ? [...series, limit] : series, panels),
  };
}
