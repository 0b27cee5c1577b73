import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitRecords } from "../../src/formats/table/records.js";
import { expectError, forAll } from "../support/cases.js";
import { amountsOf, patternOf } from "../support/matrix-files.js";

const lines = (text) => text.replaceAll("|", "\n");

test("records are split as csv-parse splits them", () =>
  forAll(
    fc.array(fc.constantFrom("a", "1", "é", ",", ",", "\n", '"', '"b,c"', '"d""\ne"'), { maxLength: 14 }),
    (pieces) => {
      const text = `z,${pieces.join("")}\n`;
      const attempt = (split) => {
        try {
          return split();
        } catch {
          return "refused";
        }
      };
      const lenient = { record_delimiter: "\n", relax_column_count: true, relax_quotes: true };
      const trim = (rows) => rows.map((cells) => cells.map((cell) => cell.trim()));
      expect(attempt(() => splitRecords(text, ",").map(({ cells }) => cells))).toEqual(
        attempt(() => trim(parse(text, lenient))),
      );
    },
    2000,
  ));

test("long rows are read like short ones", () =>
  forAll(
    fc.tuple(
      fc.array(fc.array(fc.nat(1), { minLength: 40, maxLength: 40 }), { minLength: 2, maxLength: 4 }),
      fc.constantFrom(["0", "1"], ["", "x"], ["no", "yes"], ["0.0", "2.5"]),
    ),
    async ([rows, marks]) => {
      const text = [
        ["", ...rows[0].map((_, j) => `c${j}`)],
        ...rows.map((row, i) => [`r${i}`, ...row.map((one) => marks[one])]),
      ].join("\n");
      expect((await patternOf(text)).bits).toBe(rows.map((row) => row.join("")).join(" "));
    },
    60,
  ));

test.each([
  ["sums under any name", ",a,b,c|p,1,1,0|q,0,1,1|Free,1,2,1", "110 011"],
  ["sums without a name", ",a,b,c|p,1,1,0|q,0,1,1|,1,2,1", "110 011"],
  ["sums on both sides", ",a,b,c,Shifts|p,1,1,0,2|q,0,1,1,2|Staff,1,2,1,4", "110 011"],
  ["a count that is out of date", ",a,b,c|p,1,1,0|q,0,1,1|Count,2,2,1", "110 011"],
  ["shares under a count", ",a,b,c|p,x,x,x|q,x,x,|People,2,2,1|Share,100%,100%,50%", "111 110"],
  ["a name added under a count", ",a,b,c|p,1,1,1|q,1,1,0|People,2,2,1|r,0,0,1", "111 110 001"],
  ["a total under a count", ",a,b,c|p,1,1,0|q,0,1,1|Count,1,2,1|Total,2,4,2", "110 011"],
  ["sums on top", ",a,b,c|Staff,1,2,1|p,1,1,0|q,0,1,1", "110 011"],
  ["numbers under marks", ",a,b,c|p,x,x,|q,,x,x|Needed,2,1,1", "110 011"],
  ["sums of scores", ",a,b,c|p,1,2,3|q,4,5,0|r,2,0,2|Hours,7,7,5", "111 110 101"],
  ["ones that happen to be sums", ",a,b,c|p,1,0,0|q,0,1,1|r,1,1,1", "100 011 111"],
  ["a few bare numbers that happen to be", "1,1,1,1|1,1,1,1|2,2,2,2", "1111 1111 1111"],
  ["NA as a name", "from,to|p,NA|q,NA|q,DE", "10 11"],
  ["a matrix as R prints it", "     [,1] [,2]|[1,]    1    1|[2,]    0    1", "11 01"],
])("%s", async (_name, text, bits) => expect((await patternOf(lines(text))).bits).toBe(bits));

test.each([
  ['name,days|p,"Mon, 3;Tue, 4"|q,"Tue, 4"', "Mon, 3|Tue, 4"],
  ['name,days|p,"a, b"|q,b; c', "a|b|c"],
  ['name,days,|p,"Mon, 3","Tue, 4"|q,"Tue, 4",', "Mon, 3|Tue, 4"],
  ['name,jobs,Any comments?|p,"Bar (early, late), Door",thanks|q,Door,', "Bar (early, late)|Door"],
  ["name,When? [Mon],When? [Tue]|p,am;pm,am|q,pm,", "Mon am|Mon pm|Tue am"],
])("the lists %j have the columns %s", async (text, columns) =>
  expect((await patternOf(lines(text), { layout: "lists" })).columns).toBe(columns),
);

test.each([
  ["1/2,1/2|1/4,3/4", [0.5, 0.5, 0.25, 0.75]],
  ["1/2,1/2|0,1", [0.5, 0.5, 0, 1]],
  ["Shares|1/2 1/2 0|1/4 0 3/4", [0.5, 0.5, 0, 0.25, 0, 0.75]],
  ["p,½,1 1/2|q,1/4,0", [0.5, 1.5, 0.25, 0]],
  ["name,1/6,2/6|p,3,4", [3, 4]],
  ["from,to,share|p,a,1/2|p,b,1/4", [0.5, 0.25]],
  ["who,day,hours|p,1/6,3|p,2/6,4", [3, 4]],
  ['[["1/2",1],[0,"1/4"]]', [0.5, 1, 0, 0.25]],
])("the fractions in %j", async (text, values) => expect((await amountsOf(lines(text))).flat()).toEqual(values));

test("dates above 0s and 1s are labels", async () =>
  expect((await patternOf(lines("1/6,2/6,3/6,4/6|1,0,1,1|0,1,1,1"))).columns).toBe("1/6|2/6|3/6|4/6"));

test.each(["Why, then", "why,then", "2", "B", ["Why, then"]].map((words) => [words]))(
  "the column %j is ignored",
  async (ignoreColumns) => {
    const text = 'Title\nname,"Why, then",c,d\np,so,1,1\nq,,0,1';
    expect((await patternOf(text, { ignoreColumns })).bits).toBe("11 01");
    await expectError(() => patternOf(`${text}\nr,,1,z`, { ignoreColumns }), "MALFORMED_FILE", /line 5, column 4/);
  },
);

test("--layout grid is not overridden", async () => {
  expect((await patternOf("110\n011", { layout: "grid" })).bits).toBe("110 011");
  expect((await patternOf('{"p":["1","0"],"q":["1","1"]}', { layout: "grid" })).bits).toBe("10 11");
  await expectError(() => patternOf("a b {}\nb c {}", { layout: "grid" }), "MALFORMED_FILE", /is not a number/);
});

test.each([
  ['[["","a","b"],["p",1,1],["q",1]]', {}, "MALFORMED_FILE", /item 3: there are 2 cells/],
  ['[["","a","b"],["p",true,true],["q",true]]', {}, "MALFORMED_FILE", /item 3: there are 2 cells/],
  [",a\np,1", { ignoreColumns: "Time" }, "INVALID_OPTION", /no column "Time"/],
  [",a\np,1", { ones: "a", zeros: "A" }, "INVALID_OPTION", /two meanings/],
])("%j with %j is refused", (text, options, code, message) =>
  expectError(() => patternOf(text, options), code, message),
);
