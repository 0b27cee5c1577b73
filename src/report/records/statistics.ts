import jStat from "jstat";
import { sumOf } from "../../base/arrays.js";
import { grouped } from "../../base/text.js";

const Z = 1.959964;
/** The share that is cut from each end of a list of times, so that a hiccup of the machine decides nothing. */
const TRIM = 0.2;

export const mean = (values: readonly number[]): number => sumOf(values) / values.length;
export const geometricMean = (values: readonly number[]): number => Math.exp(mean(values.map(Math.log)));

const squaresAbout = (values: readonly number[], centre = mean(values)): number =>
  sumOf(values.map((value) => (value - centre) ** 2));

export function extentOf(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** A figure with its 95% confidence interval. The ends are NaN if the data give none. */
export interface Estimate {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** A figure with the square of its standard error, which is NaN if it is not known, and its degrees of freedom. */
export interface Uncertain {
  readonly value: number;
  readonly variance: number;
  readonly freedom: number;
}

/** Student's interval. `together` intervals are each widened so that all hold at once, by Bonferroni's rule. */
export function intervalOf({ value, variance, freedom }: Uncertain, together = 1): Estimate {
  const half = variance > 0 ? jStat.studentt.inv(1 - 0.025 / together, freedom) * Math.sqrt(variance) : variance;
  return { mean: value, low: value - half, high: value + half };
}

export function plainMean(values: readonly number[]): Uncertain {
  const freedom = values.length - 1;
  return { value: mean(values), variance: squaresAbout(values) / freedom / values.length, freedom };
}

export const meanOf = (values: readonly number[]): Estimate => intervalOf(plainMean(values));

/** The mean of the middle values, with Yuen's standard error. A short list has too few to spare any. */
export function trimmedMean(values: readonly number[]): Uncertain {
  const sorted = [...values].sort((a, b) => a - b);
  const cut = sorted.length < 8 ? 0 : Math.floor(TRIM * sorted.length);
  const kept = sorted.slice(cut, sorted.length - cut);
  const winsorised = sorted.map((value) => Math.min(Math.max(value, kept[0]), kept[kept.length - 1]));
  const freedom = kept.length - 1;
  return { value: mean(kept), variance: squaresAbout(winsorised) / freedom / kept.length, freedom };
}

/** A weighted sum of independent figures, with Welch and Satterthwaite's degrees of freedom. */
export function weightedSum(terms: readonly Uncertain[], weights: readonly number[]): Uncertain {
  const shares = terms.map(({ variance }, place) => variance * weights[place] ** 2);
  const variance = sumOf(shares);
  return {
    value: sumOf(terms.map(({ value }, place) => value * weights[place])),
    variance,
    freedom: variance ** 2 / sumOf(shares.map((share, place) => share ** 2 / terms[place].freedom)),
  };
}

/** The mean of independent figures. If the error of one is not known, the scatter of three or more stands in. */
export function averageOf(terms: readonly Uncertain[]): Uncertain {
  const weights = terms.map(() => 1 / terms.length);
  const sum = weightedSum(terms, weights);
  const scatter = plainMean(terms.map(({ value }) => value));
  return terms.length === 0 || (Number.isNaN(sum.variance) && terms.length >= 3) ? scatter : sum;
}

/** Wilson's interval for a share, which stays sensible at 0 and 1. */
export function shareOf(outcomes: readonly number[]): Estimate {
  const [share, count] = [mean(outcomes), outcomes.length];
  const spread = (Z * Z) / count;
  const centre = (share + spread / 2) / (1 + spread);
  const half = (Z * Math.sqrt((share * (1 - share) + spread / 4) / count)) / (1 + spread);
  return { mean: share, low: share === 0 ? 0 : centre - half, high: share === 1 ? 1 : centre + half };
}

/**
 * The least-squares k in y = a × x^k; undefined unless all are positive and x spans at least a factor of 2. Small
 * instances often scatter more than large ones, so the error is the larger of the classic and the sandwich (HC2) one.
 */
export function fittedExponent(points: readonly { x: number; y: number }[]): Estimate | undefined {
  const [xs, ys] = [points.map(({ x }) => Math.log(x)), points.map(({ y }) => Math.log(y))];
  const [least, most] = extentOf(xs);
  if (!(most - least >= Math.LN2 - 1e-12) || !xs.concat(ys).every(Number.isFinite)) return undefined;
  const [x0, y0, spread] = [mean(xs), mean(ys), squaresAbout(xs)];
  const value = sumOf(xs.map((x, place) => (x - x0) * (ys[place] - y0))) / spread;
  const misses = xs.map((x, place) => (ys[place] - y0 - value * (x - x0)) ** 2);
  const slack = (x: number): number => Math.max(1e-9, 1 - 1 / xs.length - (x - x0) ** 2 / spread);
  const sandwich = sumOf(xs.map((x, place) => ((x - x0) ** 2 * misses[place]) / slack(x))) / spread ** 2;
  const freedom = xs.length - 2;
  const variance = freedom > 0 ? Math.max(sumOf(misses) / freedom / spread, sandwich) : Number.NaN;
  return intervalOf({ value, variance, freedom });
}

/** Three significant digits. */
export function rounded(value: number): string {
  if (Number.isNaN(value)) return "–";
  if (value < 0) return `-${rounded(-value)}`;
  return value >= 999.5 && value < 1e15 ? grouped(Math.round(value)) : String(Number(value.toPrecision(3)));
}

export const times = (ratio: number): string => (Number.isNaN(ratio) ? "–" : `${rounded(ratio)}×`);

/** `1.07 [0.98, 1.16]`, or the figure alone if it has no interval. */
export function withInterval(estimate: Estimate | undefined, format: (value: number) => string = rounded): string {
  if (estimate === undefined || Number.isNaN(estimate.mean)) return "–";
  const [middle, low, high] = [estimate.mean, estimate.low, estimate.high].map(format);
  return Number.isNaN(estimate.low) ? middle : `${middle} [${low}, ${high}]`;
}

export const exponentText = (exponent: Estimate | undefined): string =>
  withInterval(exponent, (value) => value.toFixed(2).replace(/^-(0\.00)$/, "$1"));
