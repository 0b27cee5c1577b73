import { expect, test } from "vitest";
import { expectError } from "../support/cases.js";
import { amountsOf, patternOf } from "../support/matrix-files.js";
import { archive, claiming, workbook } from "../support/xlsx.js";

const rowsOf = (text) => text.split("/").map((line) => line.split(","));
const GRID = rowsOf(",a,b/p,x,x/q,,x");

test.each([
  ["marks", ",a,b,c/p,x,,/q,,x,/r,x,,x", "B2:D2 C3:C4", { bits: "111 010 111" }],
  ["names in an edge list", "who,job/p,a/,b/q,a", "A2:A3", { bits: "11 10" }],
  ["a title and a section", "Week 1/,a,b/p,x,x/Team B/q,,x", "A1:E1 A4:C4", { bits: "11 01", rows: "p|q" }],
  ["cells that are only wide or tall", ",,a,b/p,,x,x//q,,,x", "A2:B3 C2:C3 D2:D3 A4:B4", { bits: "11 01" }],
  [
    "days above shifts",
    "Name,Mon,,Tue,/,am,pm,am,pm/p,x,,x,x",
    "A1:A2 B1:C1 D1:E1",
    { columns: "Mon am|Mon pm|Tue am|Tue pm" },
  ],
  ["groups above jobs", "Name,In,,Out,/,a,b,c,d/p,x,,x,x", "A1:A2 B1:C1 D1:E1", { columns: "a|b|c|d" }],
  ["a value hidden under a blank", ",a,b/p,,x/q,x,x", "B2:C2", { bits: "00 11" }],
])("merged %s", async (_name, text, merges, expected) =>
  expect(await patternOf(workbook({ Sheet: { rows: rowsOf(text), merges: merges.split(" ") } }))).toMatchObject(
    expected,
  ),
);

test("the first visible sheet with values is read, whatever the others hold", async () => {
  const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  const book = workbook({ Chart: { chart: true }, Old: { rows: [[1]], state: "hidden" }, Rota: GRID, Far: far });
  expect(await patternOf(book)).toMatchObject({ bits: "11 01", notes: expect.stringMatching('hidden "Old"') });
  expect((await patternOf(book, { sheet: "old" })).bits).toBe("1");
  await expectError(() => patternOf(book, { sheet: "1" }), "INVALID_OPTION", /is a chart/);
});

test("cells need no references, and bare formatting does not count", async () => {
  const rows =
    '<row><c><v>1</v></c><c r="B1" s="1"/><c><v>1</v></c></row><row><c><v>0</v></c><c><v>1</v></c><c><v>1</v></c></row>';
  const formatted = '<row r="1048576" ht="9"><c r="XFD1048576" s="1"/></row>';
  expect((await patternOf(workbook({ Sheet: rows + formatted }))).bits).toBe("101 011");
});

const styled = (code) => ({
  "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf/><xf numFmtId="${Number(code) || 164}"/></cellXfs></styleSheet>`,
});

test.each([
  ["20", "0.41666666666666663", "10:00"],
  ["h:mm:ss AM/PM", "0.5000578703703704", "12:00:05"],
  ["[h]:mm", "2.0625", "49:30"],
  ["14", "46027", "2026-01-05"],
  ["14", "1", "1900-01-01"],
  ["14", "46027", "2030-01-06", '<workbookPr date1904="1"/>'],
  ["[$-409]d\\-mmm h:mm", "46027.416666666664", "2026-01-05T10:00"],
  ["[Red]0 &quot;days&quot;", "7", "7"],
])("the format %s shows %s as %s", async (code, value, label, book = "") => {
  const rows = `<row><c r="A1" s="1"><v>${value}</v></c></row><row><c><v>1</v></c></row>`;
  expect((await patternOf(workbook({ Sheet: rows }, { book, parts: styled(code) }), { header: true })).columns).toBe(
    label,
  );
});

test("a cell that shows a fraction is that fraction", async () => {
  const book = workbook({ Sheet: '<row><c s="1"><v>0.333333333333333</v></c></row>' }, { parts: styled("# ?/?") });
  expect(await amountsOf(book)).toEqual([[1 / 3]]);
});

test("shared text is read without its runs, escapes and phonetic guide", async () => {
  const parts = {
    "xl/sharedStrings.xml":
      "<x:sst><x:si><x:r><x:t>A_x0026_</x:t></x:r><x:r><x:t>&#128512;</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:si></x:sst>",
  };
  const rows = '<row><c t="s"><v>0</v></c></row><row><c><v>1</v></c></row>';
  expect((await patternOf(workbook({ Sheet: rows }, { parts }))).columns).toBe("A&😀");
});

test("the zeros that stand in for uncomputed formulas are not values", () => {
  const book = workbook({ Sheet: "<row><c><f>1+1</f><v>0</v></c></row>" }, { book: '<calcPr fullCalcOnLoad="1"/>' });
  return expectError(() => patternOf(book), "MALFORMED_FILE", /without a saved value/);
});

const inflating = workbook({ Sheet: " ".repeat(2 ** 24) });

test.each([
  [claiming(inflating, 2 ** 31), "LIMIT_EXCEEDED", /128 MiB/],
  [claiming(inflating, 1000), "MALFORMED_FILE", /damaged/],
  [workbook({ Sheet: GRID }).subarray(0, 300), "MALFORMED_FILE", /damaged or cut short/],
  [archive({ "xl/workbook.bin": "" }), "MALFORMED_FILE", /\.xlsb/],
  [archive({ "answers.csv": "1" }), "MALFORMED_FILE", /zip archive of "answers.csv".*unpack/],
])("refusal %#", (source, code, message) => expectError(() => patternOf(source), code, message));
