import { PermflowError } from "../base/errors.js";
import { checkLimit } from "../base/options.js";
import { printable, show } from "../base/text.js";
import type { FlatParameters } from "./records.js";

const MAX_POINTS = 100_000;

/** For each parameter, one value or a list of values to try. */
export type Grid = Readonly<Record<string, number | string | readonly (number | string)[]>>;

function valuesOf(name: string, given: Grid[string]): (number | string)[] {
  const values = [given].flat();
  const refuse = (place: string, cause: string): PermflowError =>
    new PermflowError("INVALID_INPUT", `grid.${printable(name)}${place} ${cause}`);
  if (values.length === 0) throw refuse("", "has no values");
  for (const [place, value] of values.entries()) {
    if (Number.isFinite(value) || (typeof value === "string" && !/\p{Cc}/u.test(value))) continue;
    const advice = Array.isArray(value) ? '; write sums as text, such as "3,2,2"' : "";
    const cause = `must be a finite number or a line of text, not ${show(value)}${advice}`;
    throw refuse(Array.isArray(given) ? `[${place}]` : "", cause);
  }
  return [...new Set(values)];
}

/** Every combination of values. Parameters are in the order of their names, and the last changes fastest. */
export function pointsOf(grid: Grid): FlatParameters[] {
  let points: FlatParameters[] = [{}];
  for (const name of Object.keys(grid).sort()) {
    const values = valuesOf(name, grid[name]);
    checkLimit(points.length * values.length, MAX_POINTS, "points in a grid");
    points = points.flatMap((point) => values.map((value) => ({ ...point, [name]: value })));
  }
  return points;
}

export function pointName(point: FlatParameters): string {
  return Object.entries(point)
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");
}

export function only(point: FlatParameters, names: readonly string[]): FlatParameters {
  return Object.fromEntries(Object.entries(point).filter(([name]) => names.includes(name)));
}

/**
 * How points lie on a plot: `along` is the numeric parameter with the most values, and `apart` are the others that
 * vary.
 */
export function axesOf(points: readonly FlatParameters[]): { along: string | undefined; apart: string[] } {
  const spread = (name: string): number => new Set(points.map((point) => point[name])).size;
  const varying = [...new Set(points.flatMap(Object.keys))].filter((name) => spread(name) > 1);
  const [along] = varying
    .filter((name) => points.every((point) => typeof point[name] === "number"))
    .sort((a, b) => spread(b) - spread(a));
  return { along, apart: varying.filter((name) => name !== along) };
}
