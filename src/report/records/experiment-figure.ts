import { range } from "../../base/arrays.js";
import { pointName } from "../../lab/grid.js";
import { colourOf, INK } from "../markup.js";
import type { Figure } from "./document.js";
import {
  curvesOf,
  estimateOf,
  isShare,
  nameOf,
  only,
  type Point,
  type Summary,
  thresholdLimit,
} from "./experiment-summary.js";
import { drawPanels, type Panel, type Series, shortNumber, strokeOf } from "./plot.js";

export const MOST_PANELS = 24;
const LIMIT: Series = { name: "limit exp(−2e^(−c) / (r − 1)!)", colour: INK, dashes: "2 3" };

/** Some measures with their confidence intervals, in a panel for each curve. */
export function curveFigure(name: string, title: string, summary: Summary, measures: readonly string[]): Figure {
  const { along, limited } = summary;
  const series = measures.map((measure, place) => ({
    name: nameOf(measure),
    colour: colourOf(place),
    dashes: place % 2 ? "5 4" : undefined,
  }));
  const withLimit = along !== undefined && limited !== undefined && measures.includes(limited);
  const curves: [string, readonly Point[]][] = along ? curvesOf(summary) : [["", summary.points]];
  const panels = curves.slice(0, MOST_PANELS).map(
    ([curve, points]): Panel => ({
      title: curve,
      options: (plot) => ({
        x: along ? { label: along, labelAnchor: "center", grid: true, inset: 6 } : { type: "point", label: null },
        y: isShare(measures[0])
          ? { domain: [0, 1], label: "probability", grid: true }
          : { label: measures[0], grid: true, nice: true, tickFormat: shortNumber },
        marks: [
          plot.line(withLimit ? limitCurve(points, along) : [], { ...strokeOf(LIMIT), strokeWidth: 1.5 }),
          ...measures.flatMap((measure, place) => {
            const data = dataOf(summary, points, measure);
            const { colour } = series[place];
            return [
              plot.ruleX(data, { x: "x", y1: "low", y2: "high", stroke: colour, dx: 2 * place }),
              plot.line(along ? data : [], { x: "x", y: "mean", ...strokeOf(series[place]) }),
              plot.dot(data, { x: "x", y: "mean", r: 2.5, fill: colour }),
            ];
          }),
        ],
      }),
    }),
  );
  const omitted =
    curves.length > MOST_PANELS ? ` Only the first ${MOST_PANELS} of ${curves.length} panels are drawn.` : "";
  const draw = (): ReturnType<Figure["draw"]> => drawPanels(title, withLimit ? [...series, LIMIT] : series, panels);
  return { kind: "figure", name, caption: `Bars are 95% confidence intervals.${omitted}`, draw };
}

function dataOf({ along, apart }: Summary, points: readonly Point[], measure: string): object[] {
  const data = points.map((point) => ({
    x: along ? point.parameters[along] : pointName(only(point.parameters, apart)) || "all trials",
    ...estimateOf(point, measure),
  }));
  return along ? data.sort((a, b) => Number(a.x) - Number(b.x)) : data;
}

function limitCurve(points: readonly Point[], along: string): number[][] {
  const values = points.map(({ parameters }) => Number(parameters[along])).sort((a, b) => a - b);
  const [from, to] = [values[0], values[values.length - 1]];
  // Only c varies continuously.
  const xs = along === "c" ? range(101).map((step) => from + ((to - from) * step) / 100) : values;
  return xs.map((x) => [x, thresholdLimit({ ...points[0].parameters, [along]: x })]);
}
