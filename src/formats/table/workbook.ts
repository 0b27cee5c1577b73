import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";
import { messageOf, PermflowError } from "../../base/errors.js";
import { checkLimit } from "../../base/options.js";
import { printable, show } from "../../base/text.js";
import type { ReadContext } from "../options.js";
import { MAX_TEXT_BYTES, tooLarge } from "../source.js";
import type { Table } from "./table.js";

const MAX_SHEET_CELLS = 20_000_000;

/** Reads a grid or an edge list from one sheet of an xlsx workbook. */
export async function readWorkbook(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const sheets = await sheetsOf(bytes);
  const filled = sheets.filter(({ data }) => data.length > 0);
  const wanted = context.sheet;
  const chosen =
    wanted === undefined ? filled[0] : (sheets.find(({ sheet }) => sheet === wanted) ?? sheets[Number(wanted) - 1]);
  const names = (list: typeof sheets): string => list.map(({ sheet }) => show(sheet)).join(", ");
  if (!chosen && wanted === undefined) throw new PermflowError("MALFORMED_FILE", "every sheet is empty");
  if (!chosen) throw new PermflowError("INVALID_OPTION", `there is no sheet ${show(wanted)}, only ${names(sheets)}`);
  const notes =
    wanted === undefined && filled.length > 1
      ? [`the first of the sheets ${names(filled)} was read; --sheet picks another`]
      : [];
  const rows = chosen.data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOf) })).slice(context.skip);
  return { rows, offset: 0, container: `xlsx (sheet ${show(chosen.sheet)})`, context, notes };
}

async function sheetsOf(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    const parts = unpack(bytes);
    if (!Object.hasOwn(parts, "xl/workbook.xml")) throw new Error("it is a zip archive of something else");
    for (const name of Object.keys(parts).filter((part) => part.includes("sheet"))) {
      const xml = strFromU8(parts[name]);
      checkExtent(xml);
      parts[name] = strToU8(withFaultsAsText(xml));
    }
    // The library gets only what was measured here, so that an archive which lies about its sizes cannot reach it.
    return await readSheets(new Blob([new Uint8Array(zipSync(parts, { level: 0 }))]), { parseNumber: shortestNumber });
  } catch (error) {
    if (error instanceof PermflowError) throw error;
    throw new PermflowError("MALFORMED_FILE", `not a readable xlsx workbook (${printable(messageOf(error))})`);
  }
}

/** Excel stores 0.07 as 7.0000000000000007E-2. The shortest text for that double is what was typed. */
function shortestNumber(text: string): string {
  return String(Number(text));
}

function unpack(bytes: Uint8Array): Unzipped {
  let expanded = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      expanded += originalSize;
      if (expanded > MAX_TEXT_BYTES) throw tooLarge(MAX_TEXT_BYTES, "save the sheet as CSV");
      return true;
    },
  });
}

/** A sheet is read into a full rectangle, so one far-off cell could take all the memory. */
function checkExtent(xml: string): void {
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Za-z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + (letter.charCodeAt(0) & 31), 0),
    );
  }
  checkLimit(rows * columns, MAX_SHEET_CELLS, "cells up to a sheet's last row and column");
}

/** The library reads an error such as #N/A, and a formula that was never computed, as blank, which would be a zero. */
function withFaultsAsText(xml: string): string {
  if (!/\st=["']e["']|<(\w+:)?f[ >]/.test(xml)) return xml;
  const cells = xml.split(/(?=<(?:\w+:)?c )/).map((piece) => {
    const [tag, prefix = ""] = /^<(\w+:)?c [^>]*>/.exec(piece) ?? [];
    const end = piece.indexOf(`</${prefix}c>`);
    if (tag === undefined || end < 0) return piece;
    const type = /\st=["'](\w+)["']/.exec(tag);
    const value = /<(?:\w+:)?v>([^<]+)/.exec(piece.slice(0, end))?.[1];
    const uncomputed = piece.slice(0, end).includes(`<${prefix}f`) && value === undefined && type?.[1] !== "str";
    if (type?.[1] !== "e" && !uncomputed) return piece;
    const opening = `${tag.replace(type?.[0] ?? "", "").slice(0, -1)} t="str">`;
    return `${opening}<${prefix}v>${value ?? "a formula without a saved value"}</${prefix}v>${piece.slice(end)}`;
  });
  return cells.join("");
}

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? "").trim();
  return Number.isNaN(value.getTime())
    ? "invalid date"
    : value.toISOString().replace(/T00:00:00\.000Z$|:00\.000Z$/, "");
}
