import { PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import type { ReadContext } from "../options.js";
import type { Table } from "../table/table.js";
import { refuseArchive } from "../unread.js";
import { type Member, membersOf } from "../zip.js";
import { spreadMerges } from "./merges.js";
import { type Calendar, readStyles } from "./numbers.js";
import { damaged, findPart, isTrue, relationshipsOf, visit } from "./parts.js";
import { holdsValues, readSheet, type Shared } from "./sheet.js";

interface Tab {
  readonly name: string;
  readonly hidden: boolean;
  /** Undefined for a chart, and for any other tab without cells. */
  readonly part: Member | undefined;
}

/** The cells of one sheet of an xlsx workbook, as they are seen there. */
export async function readWorkbook(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const { tabs, shared } = await openWorkbook(await membersOf(bytes));
  const notes: string[] = [];
  const { name, part } = context.sheet === undefined ? await firstTab(tabs, notes) : namedTab(tabs, context.sheet);
  if (!part) throw new PermflowError("INVALID_OPTION", `the sheet ${show(name)} is a chart, and has no cells`);
  const sheet = await readSheet(part, shared);
  if (sheet.cells.length === 0) throw new PermflowError("MALFORMED_FILE", `the sheet ${show(name)} is empty`);
  if (sheet.hides) notes.push("the sheet's hidden rows and columns were read too");
  spreadMerges(sheet, context.skip ?? 0, notes);
  const rows = sheet.cells.map((cells, index) => ({ line: index + 1, cells })).slice(context.skip);
  return { rows, offset: 0, container: `xlsx (sheet ${show(name)})`, context, notes };
}

async function openWorkbook(members: readonly Member[]): Promise<{ tabs: Tab[]; shared: Shared }> {
  const main = (await relationshipsOf(members, "")).find(({ type }) => type === "officeDocument")?.part();
  const book = main ?? findPart(members, "xl/workbook.xml");
  if (!book || /^(word|ppt)\/|\.bin$/.test(book.name)) return refuseArchive(members.map(({ name }) => name));
  const related = await relationshipsOf(members, book.name);
  const tabs: Tab[] = [];
  let calendar: Calendar = 1900;
  let stale = false;
  await visit(book, {
    open(element, attributes) {
      if (element === "workbookPr" && isTrue(attributes.date1904)) calendar = 1904;
      if (element === "calcPr") stale = isTrue(attributes.fullCalcOnLoad);
      if (element !== "sheet") return;
      const { name = "", state = "visible" } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = related.find((other) => other.id === id);
      const hasCells = (link?.type ?? "worksheet") === "worksheet";
      const part = hasCells ? link?.part() : undefined;
      if (hasCells && !part && state === "visible") throw damaged(`the sheet ${show(name)} is missing`);
      tabs.push({ name, hidden: state !== "visible", part });
    },
  });
  const partOf = (type: string): Member | undefined =>
    related.find((link) => link.type === type)?.part() ?? findPart(members, `${type}.xml`, book.name);
  const styles = await readStyles(partOf("styles"));
  return { tabs, shared: { strings: partOf("sharedStrings"), styles, calendar, stale } };
}

const namesOf = (tabs: readonly Tab[]): string => tabs.map(({ name }) => show(name)).join(", ");

/** The first sheet with a value in it. A hidden one is the last resort. */
async function firstTab(tabs: readonly Tab[], notes: string[]): Promise<Tab> {
  const filled: Tab[] = [];
  for (const tab of tabs) if (tab.part && (await holdsValues(tab.part))) filled.push(tab);
  if (filled.length === 0) throw new PermflowError("MALFORMED_FILE", "every sheet is empty");
  const visible = filled.filter(({ hidden }) => !hidden);
  const choices = visible.length > 0 ? visible : filled;
  if (choices.length > 1) notes.push(`the first of the sheets ${namesOf(choices)} was read; --sheet picks another`);
  if (visible.length === 0) notes.push("the visible sheets are empty, so a hidden one was read");
  const passed = filled.slice(0, filled.indexOf(choices[0]));
  if (passed.length > 0) notes.push(`the hidden ${namesOf(passed)} was passed over; --sheet picks it`);
  return choices[0];
}

function namedTab(tabs: readonly Tab[], wanted: string): Tab {
  const loosely = (name: string): string => name.trim().toLowerCase();
  const tab =
    tabs.find(({ name }) => name === wanted) ??
    tabs[Number(wanted) - 1] ??
    tabs.find(({ name }) => loosely(name) === loosely(wanted));
  if (tab) return tab;
  throw new PermflowError("INVALID_OPTION", `there is no sheet ${show(wanted)}, only ${namesOf(tabs)}`);
}
