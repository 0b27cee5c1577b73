import { malformed } from "../base/errors.js";
import { counted, show } from "../base/text.js";
import { CellList, type Cells } from "./cells.js";
import { withLineFeeds, wordsOf } from "./lines.js";
import type { ReadContext } from "./options.js";

/** The lines that hold rows: all but blank ones, comments, and titles above the first. */
function rowLines(text: string): { line: number; bits: string }[] {
  const lines = withLineFeeds(text)
    .split("\n")
    .map((line, index) => ({ line: index + 1, bits: wordsOf(line).join(" ") }));
  const content = lines.filter(({ bits }) => bits !== "" && !bits.startsWith("#"));
  const first = content.findIndex(({ bits }) => !/\p{L}{2}/u.test(bits) || /[,;][\s\d]*[,;]/.test(bits));
  return first < 0 ? [] : content.slice(first);
}

export function looksLikeBits(text: string): boolean {
  const rows = rowLines(text);
  return rows.length > 0 && /^[01]{2,}$/.test(rows[0].bits) && rows.every(({ bits }) => /^\w+$/.test(bits));
}

/** Rows of bare 0s and 1s. */
export function readBits(text: string, { purpose }: ReadContext): Cells {
  const lines = rowLines(text);
  const columns = lines[0]?.bits.length ?? 0;
  const list = new CellList(purpose);
  for (const [row, { line, bits }] of lines.entries()) {
    const stray = /[^01]/u.exec(bits);
    if (stray) throw malformed(line, `character ${stray.index + 1} is ${show(stray[0])}, not 0 or 1`);
    if (bits.length !== columns) {
      throw malformed(line, `the row has ${counted(bits.length, "digit")}, but the first has ${columns}`);
    }
    for (let column = 0; column < columns; column++) list.addDense(row, column, bits[column]);
  }
  return list.finish({ rows: lines.length, columns, description: "rows of 0s and 1s", notes: [] });
}
