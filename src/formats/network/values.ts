import { type Decimal, decimalText, isDecimal, parseDecimal, textOf as plainText } from "../../base/decimal.js";
import { isFraction, parseRational, type Rational } from "../../base/rational.js";
import { show } from "../../base/text.js";
import { type Amounts, storeAmount, storeAmountText } from "../../model/amounts.js";

/** A number that a double would round, as it was written. */
export class LongNumber {
  constructor(readonly text: string) {}
}

/** Something that is not one value, such as a list, or a number that changes over time. */
export class Compound {
  /** @param content what a JSON file holds there */
  constructor(
    readonly description: string,
    readonly content?: unknown,
  ) {}
}

/** The value of an attribute on one node or arc. */
export type Value = string | number | boolean | LongNumber | Compound | null | undefined;

/** One attribute, by node or by arc. A list may stop short where the remaining values are missing. */
export type Column = Amounts | Value[];

/** Up to 15 digits survive a double. */
const SHORT_NUMBER = /^[+-]?(?=\.?\d)(?![\d.]{16})\d*\.?\d*(e[+-]?\d\d?)?$/i;
const MOST_PLACES = 300;
const NO_VALUE = /^\s*(|[+-]?nan|na|n\/a|#n\/a|null|none|<na>)\s*$/i;

/** The number that a text spells, or else the text itself. */
export function numberOrText(text: string): Value {
  const word = text.trim();
  if (/^(?!inf|nan)[a-z]/i.test(word)) return text;
  if (SHORT_NUMBER.test(word) || String(Number(word)) === word) return Number(word);
  if (/^[+-]?(inf(inity)?|∞)$/i.test(word)) return word[0] === "-" ? -Infinity : Infinity;
  return isDecimal(word) ? new LongNumber(word) : text;
}

export const isNumber = (value: Value): value is number | LongNumber =>
  typeof value === "number" || value instanceof LongNumber;

/** Whether the value is absent, or one of the ways in which programs write that. */
export function isMissing(value: Value): boolean {
  return (
    value === undefined || value === null || Number.isNaN(value) || (typeof value === "string" && NO_VALUE.test(value))
  );
}

export function valueAt(column: Column, index: number): Value {
  if (Array.isArray(column)) return column[index];
  const exact = column.exact.get(index);
  return exact ? new LongNumber(plainText(exact)) : column.values[index];
}

/** A value as text, with every digit of a number. Undefined for what has no text. */
export function textOf(value: Value): string | undefined {
  if (value instanceof LongNumber) return plainText(parseDecimal(value.text) as Decimal);
  if (value instanceof Compound) return value.content === undefined ? undefined : JSON.stringify(value.content);
  return value === undefined || value === null ? undefined : String(value);
}

/** An amount with every digit, or `inf`. */
export function amountText({ values, exact }: Amounts, index: number): string {
  const decimal = exact.get(index);
  return decimal ? plainText(decimal) : String(values[index]).replace("Infinity", "inf");
}

/** Stores a number, or text that spells one. Returns what is wrong with any other value. */
export function storeValue(amounts: Amounts, index: number, value: Value, signed: boolean): string | undefined {
  const number = typeof value === "string" ? numberOrText(value) : value;
  if (number instanceof LongNumber) return storeAmountText(amounts, index, number.text, signed);
  if (typeof number === "string" && isFraction(number)) {
    const { digits, over = 1n } = parseRational(number) as Rational;
    // A denominator of twos and fives divides a power of ten that has as many zeros as it has bits.
    const places = Math.min(over.toString(2).length, MOST_PLACES);
    const whole = digits * 10n ** BigInt(places);
    if (whole % over === 0n) return storeAmountText(amounts, index, decimalText(whole / over, places), signed);
    return `is the fraction ${show(number)}, which no decimal holds; scale the amounts: multiply each by a common denominator, and divide the answer by it`;
  }
  if (number instanceof Compound) return `is ${number.description}, not a number`;
  return number === null ? `is ${show(number)}, not a number` : storeAmount(amounts, index, number, signed);
}

/** Any value of a program's as an attribute's. */
export function valueFrom(content: unknown): Value {
  if (typeof content === "bigint") return numberOrText(String(content));
  if (typeof content === "function" || typeof content === "symbol") return undefined;
  return typeof content === "object" && content !== null ? new Compound(show(content), content) : (content as Value);
}
