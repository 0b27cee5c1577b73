import { PermflowError } from "../../base/errors.js";
import type { Cells } from "../cells.js";
import { decode } from "../decode.js";
import { MATRIX_FORMATS, type ReadContext } from "../options.js";
import { collect, isZip, type Opened, USE_A_STREAM } from "../source.js";
import { readDelimited } from "./delimited.js";
import { interpret, trimmed } from "./interpret.js";
import { isText } from "./lexicon.js";
import type { Table } from "./table.js";

export { interpret, trimmed };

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

/** The matrix in a table. Text that is in no known format ends up here too, and its refusal lists those that are. */
export async function readTableCells(opened: Opened, context: ReadContext): Promise<Cells> {
  const table = await readTable(opened, context);
  try {
    return interpret(table);
  } catch (error) {
    const words = table.rows.slice(0, 100).flatMap(({ cells }) => cells.slice(0, 100));
    const guessed = table.delimiter === " " && (context.format ?? context.delimiter ?? context.layout) === undefined;
    if (!(error instanceof PermflowError) || !guessed || 3 * words.filter(isText).length <= words.length) throw error;
    const formats = `If the file is no table, it is in none of the formats read: ${MATRIX_FORMATS.join(", ")}`;
    throw new PermflowError(error.code, `${error.message}. ${formats}`);
  }
}
