import { counted, grouped } from "../../base/text.js";
import { pointName } from "../../lab/grid.js";
import type { Trial } from "../../lab/records.js";
import { type Block, heading, type Part, paragraph, table } from "./document.js";
import { curveFigure, MOST_PANELS } from "./experiment-figure.js";
import {
  curvesOf,
  estimateOf,
  isShare,
  nameOf,
  only,
  type Point,
  type Summary,
  summarise,
  thresholdLimit,
} from "./experiment-summary.js";
import { type Estimate, rounded } from "./statistics.js";

const MOST_TABLE_ROWS = 1000;
const INTERVALS = "Brackets are 95% confidence intervals: Wilson's for a probability, and Student's for a mean.";

/** The report on the trials of one experiment. */
export function experimentPart(trials: readonly Trial[]): Part {
  const [{ name, family, experiment, parameters }] = trials;
  const summary = summarise(trials);
  const { measures, varying } = summary;
  const constant = Object.keys(parameters).filter((key) => !varying.includes(key));
  const fixed = pointName(only(parameters, constant));
  // Probabilities share an axis, and every other measure needs its own.
  const plots = [
    measures.filter(isShare),
    ...measures.filter((measure) => !isShare(measure)).map((measure) => [measure]),
  ];
  const title = fixed ? `${name} (${fixed})` : name;
  const points = curvesOf(summary).flatMap(([, curve]) => curve);
  const setting = `Family ${family}${fixed && ` with ${fixed}`}; experiment ${experiment}; ${counted(trials.length, "trial")}, each answer verified.`;
  const blocks: Block[] = [
    { kind: "list", items: [...gaps(trials), ...fits(summary), ...agreement(trials, summary), ...ranges(summary)] },
    ...plots
      .filter((list) => list.length > 0)
      .map((list, place) => curveFigure(place === 0 ? "curves" : `curves-${place + 1}`, title, summary, list)),
    heading("Estimates"),
    estimatesTable(summary, points.slice(0, MOST_TABLE_ROWS)),
    paragraph(`${points.length > MOST_TABLE_ROWS ? "The CSV report has all the points. " : ""}${setting} ${INTERVALS}`),
  ];
  return { title: name, blocks, data: dataOf(name, summary, points) };
}

function gaps({ length, 0: { total } }: readonly Trial[]): string[] {
  const count = `${grouped(length)} of ${grouped(total)} trials are here`;
  return length < total ? [`Incomplete: ${count}. A shard may be missing or unfinished.`] : [];
}

function fits(summary: Summary): string[] {
  const { limited } = summary;
  if (limited === undefined) return [];
  return curvesOf(summary)
    .slice(0, MOST_PANELS)
    .map(([curve, points]) => {
      const pairs = points.map((point) => ({ ...estimateOf(point, limited), limit: thresholdLimit(point.parameters) }));
      const gap = pairs.reduce((most, { mean, limit }) => Math.max(most, Math.abs(mean - limit)), 0);
      const inside = pairs.filter(({ low, high, limit }) => low <= limit && limit <= high).length;
      const where = `which lies in the interval at ${inside} of ${counted(points.length, "point")}`;
      return `${curve && `At ${curve}, `}${nameOf(limited)} is within ${rounded(gap)} of its limit, ${where}.`;
    });
}

function agreement(trials: readonly Trial[], { measures }: Summary): string[] {
  const [left, right] = measures.filter(isShare);
  if (right === undefined) return [];
  const differing = trials.filter((trial) => trial.measures[left] !== trial.measures[right]).length;
  return [`The events ${left} and ${right} differ in ${grouped(differing)} of ${counted(trials.length, "trial")}.`];
}

function ranges({ points, measures, varying }: Summary): string[] {
  return measures.map((measure) => {
    const ranked = points
      .map((point) => ({ mean: estimateOf(point, measure).mean, place: pointName(only(point.parameters, varying)) }))
      .sort((a, b) => a.mean - b.mean);
    const [low, high] = [ranked[0], ranked[ranked.length - 1]];
    if (rounded(low.mean) === rounded(high.mean)) return `${nameOf(measure)} is ${rounded(low.mean)}.`;
    return `${nameOf(measure)} runs from ${rounded(low.mean)} at ${low.place} to ${rounded(high.mean)} at ${high.place}.`;
  });
}

function estimatesTable({ varying, measures, limited }: Summary, points: readonly Point[]): Block {
  const interval = ({ mean, low, high }: Estimate): string =>
    Number.isNaN(low) ? rounded(mean) : `${rounded(mean)} [${rounded(low)}, ${rounded(high)}]`;
  const rows = points.map((point) => [
    ...varying.map((key) => String(point.parameters[key])),
    grouped(point.trials),
    ...measures.map((measure) => interval(estimateOf(point, measure))),
    ...(limited ? [rounded(thresholdLimit(point.parameters))] : []),
  ]);
  return table([[...varying, "trials", ...measures.map(nameOf), ...(limited ? ["limit"] : [])], ...rows]);
}

function dataOf(name: string, { measures }: Summary, points: readonly Point[]): Part["data"] {
  const keys = Object.keys(points[0].parameters);
  const rows = points.flatMap((point) =>
    measures.map((measure) => {
      const { mean, low, high } = estimateOf(point, measure);
      const ends = Number.isNaN(low) ? [] : [low, high];
      return [name, ...keys.map((key) => point.parameters[key]), measure, point.trials, mean, ...ends];
    }),
  );
  return [["experiment", ...keys, "measure", "trials", "mean", "low", "high"], ...rows];
}
