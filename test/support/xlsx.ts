import { strToU8, zipSync } from "fflate";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, reference) {
  if (value === "") return "";
  if (typeof value === "string") return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<c r="${reference}"${typeof value === "boolean" ? ' t="b"' : ""}><v>${Number(value)}</v></c>`;
}

const rowsXml = (rows) =>
  rows
    .map(
      (row, i) =>
        `<row r="${i + 1}">${row.map((value, j) => cellXml(value, String.fromCharCode(65 + j) + (i + 1))).join("")}</row>`,
    )
    .join("");

export const archive = (files, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === "string" ? strToU8(content) : content]),
    ),
    { mtime: "2000-01-01", level },
  );

/**
 * A workbook with a sheet for each entry. A sheet is its rows, the XML of its rows, or `{ rows, merges, state, chart }`.
 * `book` is more XML for the workbook's own part, and `parts` are further files.
 */
export function workbook(given, { book = "", parts = {} } = {}) {
  const sheets = Object.entries(given).map(([name, sheet]) => ({
    name,
    rows: [],
    merges: [],
    state: "visible",
    ...(sheet.length === undefined ? sheet : { rows: sheet }),
  }));
  const files = {
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}">${book}<sheets>${sheets.map(({ name, state }, k) => `<sheet name="${name}" sheetId="${k + 1}" state="${state}" r:id="r${k}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${sheets.map(({ chart }, k) => `<Relationship Id="r${k}" Type="${OFFICE}/${chart ? "chart" : "work"}sheet" Target="worksheets/sheet${k}.xml"/>`).join("")}</Relationships>`,
  };
  for (const [k, { rows, merges }] of sheets.entries()) {
    files[`xl/worksheets/sheet${k}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${typeof rows === "string" ? rows : rowsXml(rows)}</sheetData><mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells></worksheet>`;
  }
  return archive({ ...files, ...parts });
}

/** The archive, saying that its last file unpacks to this many bytes. */
export function claiming(zip, size) {
  const bytes = Buffer.from(zip);
  const entry = bytes.lastIndexOf("PK\x01\x02");
  bytes.writeUInt32LE(size, entry + 24);
  bytes.writeUInt32LE(size, bytes.readUInt32LE(entry + 42) + 22);
  return bytes;
}
