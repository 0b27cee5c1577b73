// A sheet stores dates, times and fractions as plain numbers. Only a cell's format tells them apart.
import type { Member } from "../zip.js";
import { visit } from "./parts.js";

export type NumberKind = "plain" | "date" | "time" | "duration" | "fraction";

/** The formats that a workbook need not spell out, by their first and last ids. The later ones are East Asian and Thai. */
const BUILT_IN: readonly [first: number, last: number, kind: NumberKind][] = [
  [12, 13, "fraction"],
  [18, 21, "time"],
  [14, 22, "date"],
  [27, 36, "date"],
  [46, 46, "duration"],
  [45, 47, "time"],
  [50, 58, "date"],
  [71, 81, "date"],
];

const DAY_SECONDS = 86_400;
/** The serial numbers of 1 January 1970, in the calendars that count from 1900 and from 1904. */
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };
/** The 1900 calendar has a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;
const AFTER_THE_YEAR_9999 = 2_958_466;
const LARGEST_DENOMINATOR = 999;

export type Calendar = keyof typeof UNIX_EPOCH;

function kindOfCode(code: string): NumberKind {
  const unquoted = code.replace(/"[^"]*"|[\\_*]./g, "");
  if (/\[(h+|m+|s+)\]/i.test(unquoted)) return "duration";
  const symbols = unquoted.replace(/\[[^\]]*\]|general|standard|boolean|am\/pm/gi, "");
  if (/[dy]|mmm|aaa|nn/i.test(symbols)) return "date";
  if (/[hs]/i.test(symbols)) return "time";
  if (/m/i.test(symbols)) return "date";
  return /[?#]\/[?#\d]/.test(symbols) ? "fraction" : "plain";
}

/** The kind of number that each of a workbook's cell styles shows. */
export async function readStyles(part: Member | undefined): Promise<NumberKind[]> {
  const custom = new Map<number, NumberKind>();
  const ids: number[] = [];
  let section = "";
  if (!part) return [];
  await visit(part, {
    open(name, { numFmtId = "0", formatCode = "" }) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      if (name === "numFmt" && section === "numFmts") custom.set(Number(numFmtId), kindOfCode(formatCode));
      if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => custom.get(id) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "plain");
}

/** A stored number as it was typed, as far as can be told. Excel stores 0.07 as 7.0000000000000007E-2. */
export function numberText(stored: string, kind: NumberKind, calendar: Calendar): string {
  const value = Number(stored);
  if (!Number.isFinite(value)) return stored;
  if (kind === "fraction") return fractionText(value);
  if (kind === "plain" || value < 0 || value >= AFTER_THE_YEAR_9999) return String(value);
  const seconds = Math.round(value * DAY_SECONDS);
  // A shift that ends after midnight has a time past 1.
  if (kind === "duration" || seconds < (kind === "time" ? 2 : 1) * DAY_SECONDS) return clockText(seconds);
  const days = Number(calendar === 1900 && value < FALSE_LEAP_DAY) - UNIX_EPOCH[calendar];
  return dateText(new Date(1000 * (seconds + days * DAY_SECONDS)).toISOString());
}

/** An ISO date or time, without the parts at its end that are zero. */
export function dateText(iso: string): string {
  return iso
    .replace(/(\.0+)?Z?$/, "")
    .replace(/(\d\d:\d\d):00$/, "$1")
    .replace(/^(1899-12-3[01])?T|T00:00$/, "");
}

function clockText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** A recurring decimal as the fraction that it equals to the 15 digits which spreadsheets keep. */
function fractionText(value: number): string {
  const recurs = String(value).length > 14 && Math.abs(value) < 1e6;
  for (let bottom = 3; recurs && bottom <= LARGEST_DENOMINATOR; bottom++) {
    const top = Math.round(value * bottom);
    if ((top / bottom).toPrecision(15) === value.toPrecision(15)) return `${top}/${bottom}`;
  }
  return String(value);
}
