import { checkLimit } from "../base/options.js";
import type { FlatParameters } from "./records.js";

const MAX_POINTS = 100_000;

/** For each parameter, one value or a list of values to try. */
export type Grid = Readonly<Record<string, number | string | readonly (number | string)[]>>;

/** Every combination of values. Parameters are in the order of their names, and the last changes fastest. */
export function pointsOf(grid: Grid): FlatParameters[] {
  let points: FlatParameters[] = [{}];
  for (const name of Object.keys(grid).sort()) {
    const values = [...new Set([grid[name]].flat())];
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
