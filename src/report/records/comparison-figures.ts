import { groupBy } from "../../base/arrays.js";
import type { Figure } from "./document.js";
import { decades, drawPanels, type Panel, type Series, seriesOf, shortNumber, strokeOf } from "./plot.js";
import { type Heat, ratiosOf, timeOf } from "./standings.js";

/** Dolan and Moré's profile: for each factor, the share of the instances that a solver finished within it of the best. */
export function profileFigure(name: string, title: string, heats: readonly Heat[], series: readonly Series[]): Figure {
  const ratios = series.map(({ name: solver }) =>
    ratiosOf(heats, solver)
      .filter(Number.isFinite)
      .sort((a, b) => a - b),
  );
  const largest = Math.max(2, ...ratios.map((list) => list.at(-1) ?? 1));
  const end = 1.3 * largest;
  const ticks = largest > 50 ? decades([1, largest]).ticks : [1, 1.5, 2, 3, 5, 10, 20, 50];
  const panel: Panel = {
    options: (plot) => ({
      x: {
        type: "log",
        domain: [1, end],
        ticks: ticks.filter((tick) => tick <= end),
        tickFormat: (tick: number) => `${shortNumber(tick)}×`,
        label: "time, as a multiple of the fastest",
        labelAnchor: "center",
        grid: true,
      },
      y: { domain: [0, 1], tickFormat: "%", label: "instances finished", grid: true },
      marks: ratios.map((list, place) => {
        const steps = [
          [1, 0],
          ...list.map((ratio, count) => [ratio, (count + 1) / heats.length]),
          [end, list.length / heats.length],
        ];
        return plot.line(steps, { curve: "step-after", ...strokeOf(series[place]) });
      }),
    }),
  };
  const caption =
    "Performance profile (Dolan and Moré): higher and further left is better. A line that ends below 100% did not finish the rest.";
  return { kind: "figure", name, caption, draw: () => drawPanels(title, series, [panel]) };
}

/** Time-outs on one instance share a point, so their crosses are spread this many pixels apart. */
const CROSS_SPACING = 7;

/** Time against size on logarithmic axes, a panel for each family. */
export function scalingFigure(heats: readonly Heat[], solvers: readonly string[], unit: string): Figure {
  const series = seriesOf(solvers);
  const pointsOf = (list: readonly Heat[], solver: string): { x: number; y: number; late: boolean }[] =>
    list
      .map(({ instance, results }) => {
        const record = results.get(solver);
        const late = record?.status === "timeout";
        return { x: instance.size, y: late ? 1000 * record.timeout : timeOf(record), late };
      })
      .filter(({ x, y }) => x > 0 && Number.isFinite(y))
      .sort((a, b) => a.x - b.x);
  const all = solvers.flatMap((solver) => pointsOf(heats, solver));
  const [x, y] = [decades(all.map((point) => point.x)), decades(all.map((point) => point.y))];
  const slow = solvers.filter((solver) => pointsOf(heats, solver).some(({ late }) => late));
  const shiftOf = (solver: string): number => CROSS_SPACING * (slow.indexOf(solver) - (slow.length - 1) / 2);
  const panels = Array.from(
    groupBy(heats, ({ instance }) => instance.family ?? "files"),
    ([title, list]): Panel => ({
      title,
      options: (plot) => ({
        x: { type: "log", ...x, tickFormat: shortNumber, label: unit, labelAnchor: "center", grid: true },
        y: { type: "log", ...y, tickFormat: shortNumber, label: "ms", grid: true },
        marks: series.flatMap((style) => {
          const points = pointsOf(list, style.name);
          const finished = points.filter(({ late }) => !late);
          return [
            plot.line(title === "files" ? [] : finished, { x: "x", y: "y", ...strokeOf(style), strokeWidth: 1.5 }),
            plot.dot(finished, { x: "x", y: "y", r: 2.5, fill: style.colour }),
            plot.dot(
              points.filter(({ late }) => late),
              { x: "x", y: "y", r: 4, symbol: "times", stroke: style.colour, dx: shiftOf(style.name) },
            ),
          ];
        }),
      }),
    }),
  );
  const caption =
    "Median build plus solve time against size. A cross is a time-out, drawn at the limit, side by side with the others there.";
  return { kind: "figure", name: "scaling", caption, draw: () => drawPanels("Time against size", series, panels) };
}
