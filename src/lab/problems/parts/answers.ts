import { type Decimal, decimalText, parseDecimal, placesOf, scaled } from "../../../base/decimal.js";
import { isRecord } from "../../../base/options.js";
import type { Answer, Claim } from "../problem.js";

/** Answers that are not whole must agree to the nine digits that a program may fairly print. */
export const TOLERANCE = 1e-8;

function plainText(decimal: Decimal): string {
  const places = placesOf([decimal]);
  return decimalText(scaled(decimal, places), places);
}

/** Decimal text as a number, or as plain text if a double would round it. Equal values give equal answers. */
export function exactAnswer(text: string): number | string | undefined {
  const decimal = text.length < 1000 && !/[ed][+-]?\d{4}/i.test(text) ? parseDecimal(text) : undefined;
  if (!decimal) return undefined;
  const plain = plainText(decimal);
  const held = parseDecimal(String(Number(plain)));
  return held && plainText(held) === plain ? Number(plain) : plain;
}

function numberIn(value: unknown, fromText: boolean): number | string | undefined {
  if (typeof value === "bigint" || (fromText && typeof value === "string")) return exactAnswer(String(value));
  return typeof value === "number" && !Number.isNaN(value) ? value : undefined;
}

/** A number, or a result that has one under `answer` or one of these names. */
export function numericClaim(value: unknown, ...names: string[]): Claim | undefined {
  const proof = isRecord(value) ? value : {};
  const field = ["answer", ...names].find((name) => proof[name] !== undefined);
  const answer = field === undefined ? numberIn(value, false) : numberIn(proof[field], true);
  return answer === undefined ? undefined : { answer, proof };
}

/** Whether two numbers differ by no more than rounding at this scale. */
export function isClose(answer: Answer, expected: Answer, scale = Math.abs(Number(expected))): boolean {
  return Math.abs(Number(answer) - Number(expected)) <= TOLERANCE * scale;
}

/** An answer as a message gives it. */
export function answerText(answer: Answer): string {
  const text = typeof answer === "object" ? JSON.stringify(answer) : String(answer);
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
