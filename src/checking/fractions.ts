// The checkers' arithmetic for tables, whose entries may be fractions such as 1/3.
import { decimalText } from "../base/decimal.js";
import { unlessRefused } from "../base/errors.js";
import { greatestDivisor, type Rational, rationalOf } from "../base/rational.js";
import { show } from "../base/text.js";
import { nearest, quotient, tenTo } from "./decimals.js";
import { need, refute } from "./verdict.js";

/** Past this many digits in a common denominator, the numbers are no answer to any table that we read. */
const MAX_DIGITS = 30_000;

/** A decimal or a fraction that a result claims. `what` is its place in the result. */
export function fractionIn(value: unknown, what: string): Rational {
  // Text of over 10,000 digits is refused with an error.
  return unlessRefused(() => rationalOf(value)) ?? refute(`${what} has ${show(value)}, not a number`);
}

/** The numbers as whole multiples of 1 ÷ `denominator`. */
export function inOneUnit(values: readonly Rational[]): { units: bigint[]; denominator: bigint } {
  let places = 0;
  let common = 1n;
  for (const { exponent, over = 1n } of values) {
    places = Math.max(places, -exponent);
    if (common % over === 0n) continue;
    common *= over / greatestDivisor(common, over);
    need(common < tenTo(MAX_DIGITS), () => `the fractions' common denominator has over ${MAX_DIGITS} digits`);
  }
  return {
    units: values.map(({ digits, exponent, over = 1n }) => digits * tenTo(exponent + places) * (common / over)),
    denominator: common * tenTo(places),
  };
}

/** As a decimal if the denominator is a power of ten, and otherwise as a fraction in its lowest terms. */
export function fractionText(units: bigint, denominator: bigint): string {
  if (/^10*$/.test(String(denominator))) return decimalText(units, String(denominator).length - 1);
  const divisor = greatestDivisor(units, denominator);
  return divisor === denominator ? String(units / divisor) : `${units / divisor}/${denominator / divisor}`;
}

/** A double within 2^−51 of the quotient, or within 2^−1074 if that is more. Past the doubles it is an infinity. */
export function nearestTo(units: bigint, denominator: bigint): number {
  const [top, bottom] = [Number(units), Number(denominator)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  return nearest(quotient({ digits: units, exponent: 0 }, denominator));
}
