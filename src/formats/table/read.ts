import { decode } from "../decode.js";
import type { ReadContext } from "../options.js";
import { collect, isZip, type Opened, USE_A_STREAM } from "../source.js";
import { readDelimited } from "./delimited.js";
import type { Table } from "./table.js";

export { interpret, trimmed } from "./interpret.js";

/** The cells of a workbook's sheet or of delimited text, as text and with their places. */
export async function readTable(opened: Opened, context: ReadContext): Promise<Table> {
  const { format = isZip(opened) ? "xlsx" : "csv" } = context;
  const bytes = await collect(opened.chunks, USE_A_STREAM);
  if (format === "xlsx") return (await import("../xlsx/workbook.js")).readWorkbook(bytes, context);
  const notes: string[] = [];
  const table = readDelimited(await decode(bytes, notes, context.encoding), {
    ...context,
    delimiter: context.delimiter ?? (format === "tsv" ? "tab" : undefined),
    layout: context.layout ?? (format === "edges" ? "edges" : undefined),
  });
  return { ...table, notes };
}
