import { sumOf } from "../../base/arrays.js";
import { grouped } from "../../base/text.js";

const Z = 1.959964;

export const mean = (values: readonly number[]): number => sumOf(values) / values.length;
export const geometricMean = (values: readonly number[]): number => Math.exp(mean(values.map(Math.log)));

/** A mean with its 95% confidence interval. */
export interface Estimate {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** Wilson's interval for a share, which stays sensible at 0 and 1. */
export function shareOf(outcomes: readonly number[]): Estimate {
  const [share, count] = [mean(outcomes), outcomes.length];
  const spread = (Z * Z) / count;
  const centre = (share + spread / 2) / (1 + spread);
  const half = (Z * Math.sqrt((share * (1 - share) + spread / 4) / count)) / (1 + spread);
  return { mean: share, low: share === 0 ? 0 : centre - half, high: share === 1 ? 1 : centre + half };
}

/** Student's 97.5% point: the first four as tabulated, and then the Cornish–Fisher expansion. */
function studentsT(freedom: number): number {
  const expansion =
    Z + (Z ** 3 + Z) / (4 * freedom) + (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / (96 * freedom ** 2) + 2.555 / freedom ** 3;
  return [12.706, 4.303, 3.182, 2.776][freedom - 1] ?? expansion;
}

/** One value has no interval, and gets NaN for its ends. */
export function meanOf(values: readonly number[]): Estimate {
  const centre = mean(values);
  const freedom = values.length - 1;
  const half = studentsT(freedom) * Math.sqrt(mean(values.map((value) => (value - centre) ** 2)) / freedom);
  return { mean: centre, low: centre - half, high: centre + half };
}

/** The least-squares k in y = a × x^k; undefined unless x spans at least a factor of 2. */
export function fittedExponent(points: readonly { x: number; y: number }[]): number | undefined {
  const [xs, ys] = [points.map(({ x }) => Math.log(x)), points.map(({ y }) => Math.log(y))];
  if (!(Math.max(...xs) - Math.min(...xs) >= Math.LN2) || !xs.every(Number.isFinite)) return undefined;
  const [x0, y0] = [mean(xs), mean(ys)];
  return sumOf(xs.map((x, place) => (x - x0) * (ys[place] - y0))) / sumOf(xs.map((x) => (x - x0) ** 2));
}

/** Three significant digits. */
export function rounded(value: number): string {
  if (Number.isNaN(value)) return "–";
  return Math.abs(value) >= 1000 ? grouped(Math.round(value)) : String(Number(value.toPrecision(3)));
}

export const times = (ratio: number): string => (Number.isNaN(ratio) ? "–" : `${rounded(ratio)}×`);
