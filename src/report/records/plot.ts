import type * as Observable from "@observablehq/plot";
import { range } from "../../base/arrays.js";
import { colourOf, element, FONT, label, Markup, svg } from "../markup.js";
import { textWidth } from "../pictures/layout.js";
import { clipped } from "../terminal.js";
import { stemOf } from "./standings.js";

export type Plot = typeof Observable;

/** A line's look. Dashes tell lines apart in print. */
export interface Series {
  readonly name: string;
  readonly colour: string;
  readonly dashes?: string;
}

export const WIDTH = 900;
const DASHES = [undefined, "7 3", "2 3", "9 3 2 3"];

/** Names such as `dinic/bisect` share a colour before the slash, and differ in their dashes. */
export function seriesOf(names: readonly string[]): Series[] {
  const stems = [...new Set(names.map(stemOf))];
  return names.map((name) => {
    const siblings = names.filter((other) => stemOf(other) === stemOf(name));
    return {
      name,
      colour: colourOf(stems.indexOf(stemOf(name))),
      dashes: DASHES[siblings.indexOf(name) % DASHES.length],
    };
  });
}

export const strokeOf = ({ colour, dashes }: Series): Observable.LineOptions => ({
  stroke: colour,
  strokeDasharray: dashes,
  strokeWidth: 2,
});

/** Powers of ten that enclose the values, so that a log axis always has round ends. */
export function decades(values: readonly number[]): { domain: [number, number]; ticks: number[] } {
  const positive = values.filter((value) => value > 0);
  const low = Math.floor(Math.log10(positive.reduce((least, value) => Math.min(least, value), positive[0] ?? 1)));
  const high = Math.max(
    low + 1,
    Math.ceil(Math.log10(positive.reduce((most, value) => Math.max(most, value), 10 ** low))),
  );
  return { domain: [10 ** low, 10 ** high], ticks: range(high - low + 1).map((step) => Number(`1e${low + step}`)) };
}

export const shortNumber = (value: number): string =>
  value >= 1e6 ? `${value / 1e6}M` : value >= 1e3 ? `${value / 1e3}k` : String(value);

export interface Panel {
  readonly title?: string;
  options(plot: Plot): Observable.PlotOptions;
}

/** Plots in a grid under one title and legend, as one SVG. Observable Plot takes a while to load, so it waits until now. */
export async function drawPanels(title: string, series: readonly Series[], panels: readonly Panel[]): Promise<Markup> {
  const [plot, { parseHTML }] = await Promise.all([import("@observablehq/plot"), import("linkedom")]);
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const across = panels.length === 4 ? 2 : Math.min(panels.length, panels.length > 6 ? 4 : 3);
  const width = Math.floor((WIDTH - 16) / across);
  const height = across === 1 ? 380 : 270;
  const legend = legendOf(series);
  const drawn = panels.map((panel, place) => {
    const node = plot.plot({
      document,
      width,
      height: height - 24,
      marginLeft: 46,
      marginRight: 20,
      marginTop: 26,
      marginBottom: 42,
      style: { fontFamily: FONT, fontSize: "12px" },
      ...panel.options(plot),
    });
    // Its style sheet is for a page, and would resize the plot inside another SVG.
    node.querySelector("style")?.remove();
    const corner = `translate(${8 + width * (place % across)} ${legend.bottom + height * Math.floor(place / across)})`;
    const name = label(width / 2 + 13, 10, clipped(panel.title ?? "", width / 8), {
      "text-anchor": "middle",
      "font-weight": 600,
    });
    return element(
      "g",
      { transform: corner },
      name,
      element("g", { transform: "translate(0 18)" }, new Markup(node.outerHTML)),
    );
  });
  const bottom = legend.bottom + height * Math.ceil(panels.length / across);
  return svg(
    WIDTH,
    bottom,
    title,
    label(16, 20, clipped(title, 100), { "font-size": 15, "font-weight": 600 }),
    legend.items,
    drawn,
  );
}

function legendOf(series: readonly Series[]): { items: Markup[][]; bottom: number } {
  let [x, y] = [16, 48];
  const items = series.map(({ name, colour, dashes }) => {
    const text = clipped(name, 60);
    const width = textWidth([text]) + 44;
    if (x + width > WIDTH) [x, y] = [16, y + 20];
    x += width;
    const line = element("line", {
      x1: x - width,
      x2: x - width + 26,
      y1: y,
      y2: y,
      stroke: colour,
      "stroke-width": 2.5,
      "stroke-dasharray": dashes,
    });
    return [line, label(x - width + 31, y, text)];
  });
  return { items, bottom: y + 16 };
}
