import { type Decimal, decimalOf, parseDecimal, placesOf, powerOfTen, scaled } from "./decimal.js";
import { checkLimit } from "./options.js";

/** The exact number digits × 10^exponent ÷ over. Decimals, the usual case, have no `over`. */
export interface Rational extends Decimal {
  readonly over?: bigint;
}

/** Numbers as whole multiples of 1 ÷ `denominator`, which is 10^places unless some of them are fractions. */
export interface CommonUnits {
  readonly units: bigint[];
  readonly places: number;
  readonly denominator: bigint;
}

/** One entry with many decimal places, or many with different denominators, lengthen them all. */
const MAX_COMMON_DIGITS = 100_000_000;
const MAX_DENOMINATOR_DIGITS = 10_000;

const FRACTION = /^([+-]?\d+)\/(0*[1-9]\d*)$/;

export function isFraction(text: string): boolean {
  return FRACTION.test(text);
}

/** Reads a decimal, or a fraction such as -1/3, without rounding; undefined for any other text. */
export function parseRational(text: string): Rational | undefined {
  const match = text.includes("/") && FRACTION.exec(text);
  if (!match) return parseDecimal(text);
  const [top, bottom] = [match[1], match[2]].map((part) => scaled(parseDecimal(part) as Decimal, 0));
  const common = greatestDivisor(top, bottom);
  return { digits: top / common, exponent: 0, over: bottom / common };
}

/** A finite number, a bigint, or the text of a decimal or a fraction; undefined for any other value. */
export function rationalOf(value: unknown): Rational | undefined {
  if (typeof value === "string") return parseRational(value.trim());
  return typeof value === "bigint" || Number.isFinite(value) ? decimalOf(value as number | bigint) : undefined;
}

export function greatestDivisor(left: bigint, right: bigint): bigint {
  let [a, b] = [left < 0n ? -left : left, right];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function leastMultiple(left: bigint, right: bigint): bigint {
  if (left % right === 0n) return left;
  const multiple = (left / greatestDivisor(left, right)) * right;
  if (multiple >= powerOfTen(MAX_DENOMINATOR_DIGITS)) {
    checkLimit(String(multiple).length, MAX_DENOMINATOR_DIGITS, "or more digits in the fractions' common denominator");
  }
  return multiple;
}

function unitsOf(value: Rational, places: number, over: bigint): bigint {
  return over === 1n ? scaled(value, places) : scaled(value, places) * (over / (value.over ?? 1n));
}

export function addRationals(left: Rational, right: Rational): Rational {
  const places = placesOf([left, right]);
  const over = leastMultiple(left.over ?? 1n, right.over ?? 1n);
  return { digits: unitsOf(left, places, over) + unitsOf(right, places, over), exponent: -places, over };
}

export function onCommonDenominator(values: readonly Rational[]): CommonUnits {
  const places = placesOf(values);
  const over = values.reduce((multiple, value) => (value.over ? leastMultiple(multiple, value.over) : multiple), 1n);
  const widening = places + String(over).length - 1;
  const digits = values.reduce((sum, { exponent }) => sum + exponent + widening, 0);
  checkLimit(digits, MAX_COMMON_DIGITS, "digits, with the entries on a common denominator,");
  return { units: values.map((value) => unitsOf(value, places, over)), places, denominator: over * powerOfTen(places) };
}
