// How every solver makes its amounts whole, and its answers numbers again. Amounts become multiples of 10^−places:
// doubles where all the sums stay exact, and BigInts otherwise.

import { range } from "../base/arrays.js";
import { type Decimal, decimalOf, decimalText } from "../base/decimal.js";
import { PermflowError } from "../base/errors.js";
import { placesOf, scaled } from "../base/exact.js";
import { checkLimit } from "../base/options.js";
import { type Amounts, MAX_EXACT_AMOUNTS } from "../model/amounts.js";

/** Decimals below this many units have at most 15 digits, so no two of them are the same double. */
export const SHORT_DECIMAL = 1e15;

/** The highest power of ten that is exact as a double. */
const MOST_PLACES = 22;

/** Exact arithmetic spells every amount out, so one long decimal lengthens them all. */
const MAX_EXACT_DIGITS = 200_000_000;

/**
 * The fewest decimal places that make the values whole, or Infinity. The count is right if the values then stay below
 * 2^52. Those that are clearly above `ceiling` need not be whole.
 */
export function placesIn(values: Float64Array, ceiling = Infinity): number {
  let places = 0;
  let scale = 1;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === Math.floor(value)) continue;
    for (; value * scale < ceiling * scale + 2 && Math.round(value * scale) / scale !== value; scale *= 10)
      if (++places > MOST_PLACES) return Infinity;
  }
  return places;
}

/** The values in units of 10^−places, and at most `ceiling` of those. It may be the list itself. */
export function inDoubleUnits(values: Float64Array, places: number, ceiling = Infinity): Float64Array {
  if (places === 0 && ceiling === Infinity) return values;
  const scale = Number(`1e${places}`);
  const units = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++)
    units[index] = Math.min(Math.round(values[index] * scale), ceiling);
  return units;
}

/** Several lists in one unit. An infinite amount becomes 0, for the caller to replace. */
export function inBigUnits(...lists: Amounts[]): { places: number; units: bigint[][] } {
  const decimals = lists.map(decimalsOf);
  const places = Math.max(...decimals.map(placesOf));
  return { places, units: decimals.map((list) => unitsOf(list, places)) };
}

/** The exact values, with undefined for an infinite one. */
export function decimalsOf({ values, exact }: Amounts): (Decimal | undefined)[] {
  checkLimit(values.length, MAX_EXACT_AMOUNTS, "decimal or very large capacities", "small whole ones can be more");
  return range(values.length).map(
    (index) => exact.get(index) ?? (Number.isFinite(values[index]) ? decimalOf(values[index]) : undefined),
  );
}

export function unitsOf(decimals: readonly (Decimal | undefined)[], places: number): bigint[] {
  const digits = decimals.reduce((sum, decimal) => sum + places + (decimal?.exponent ?? 0), 0);
  checkLimit(digits, MAX_EXACT_DIGITS, "digits, with the amounts on a common denominator,");
  return decimals.map((decimal) => (decimal ? scaled(decimal, places) : 0n));
}

const LARGEST_EXACT = 2n ** 53n;

/** The double nearest to units ÷ 10^places. In a problem of whole numbers it is exact or refused. */
export function numberOf(units: bigint, places: number, what: string): number {
  const fits = -LARGEST_EXACT <= units && units <= LARGEST_EXACT;
  if (fits && (places === 0 || units === 0n)) return Number(units);
  const value = Number(`${units}e-${places}`);
  if (places > 0 && Number.isFinite(value)) return value;
  const cause = places === 0 ? "is past 2^53, where a number would round it" : "is too large for a number";
  throw new PermflowError("INEXACT_RESULT", `${what}, exactly ${decimalText(units, places)}, ${cause}`);
}

/** Whole numbers: doubles where every sum that matters stays exact, and BigInts otherwise. */
export type Wholes = Float64Array | bigint[];
