/** A spreadsheet runs a cell that starts like this, unless an apostrophe comes first. */
const LIVE = /^'*\s*[=+\-@]|^'*[\t\r]/;

/** Undoes the apostrophe that `csvLine` puts before a formula. */
export function unguard(text: string): string {
  return text.startsWith("'") && LIVE.test(text) ? text.slice(1) : text;
}

/** One record, in which no text can be taken for a formula. */
export function csvLine(cells: readonly (string | number | boolean | undefined)[], delimiter = ","): string {
  const fields = cells.map((cell) => {
    if (typeof cell !== "string") return String(cell ?? "");
    const text = LIVE.test(cell) ? `'${cell}` : cell;
    return /[",;|\t\r\n]|^[#%[{<]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(delimiter)}\n`;
}
