import { strToU8, zipSync } from "fflate";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, reference) {
  if (value === "") return "";
  if (typeof value === "string") return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<c r="${reference}"${typeof value === "boolean" ? ' t="b"' : ""}><v>${Number(value)}</v></c>`;
}

/** A workbook with a sheet for each entry. A sheet is its rows, or the XML of its rows. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const rowsXml = (rows) =>
    rows
      .map(
        (row, i) =>
          `<row r="${i + 1}">${row.map((value, j) => cellXml(value, String.fromCharCode(65 + j) + (i + 1))).join("")}</row>`,
      )
      .join("");
  const files = {
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>${names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="r${k}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, k) => `<Relationship Id="r${k}" Type="${OFFICE}/worksheet" Target="worksheets/sheet${k}.xml"/>`).join("")}</Relationships>`,
  };
  for (const [k, rows] of Object.values(sheets).entries()) {
    files[`xl/worksheets/sheet${k}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${typeof rows === "string" ? rows : rowsXml(rows)}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), {
    mtime: "2000-01-01",
  });
}
