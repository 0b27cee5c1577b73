// A long list of arcs is scanned as a stream, and must come out as the table reader would give it.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Random } from "../../../src/base/random.js";
import { readNetworkFile } from "../../../src/formats/network/read.js";
import { expectError } from "../../support/cases.js";
import { randomList, readingOf } from "./random-lists.js";

const ARCS = 52_000;

function listOf(top, lineOf, end = "\n") {
  const random = new Random(1964);
  const draw = (items) => (Array.isArray(items) ? items[random.below(items.length)] : random.below(items));
  return [...top, ...Array.from({ length: ARCS }, (_, arc) => lineOf(draw, arc)), ""].join(end);
}

const NUMBERS = ["0", "-0", "17", "-2.5", "0.1", "123456789012.345", "0.30000000000000004", "9007199254740993", "1e3"];
const ODD = ["inf", "", "NA", "007", "true", " 4 ", "5%", ".5", "5."];

test.each([
  [
    "numbers of all kinds",
    listOf(["from,to,capacity,cost"], (draw) => `${draw(900)},${draw(900)},${draw(NUMBERS)},${draw(ODD)}`),
  ],
  [
    "R's quotes, a title, blank lines and returns",
    listOf(
      ["Pipes", "", '"","from","to","w"'],
      (draw, arc) =>
        `"${arc}","Köln, ${draw(90)}","${draw(["source", "sink", "07", 7])}",${draw(9)}${arc % 999 ? "" : "\r\n"}`,
      "\r\n",
    ),
  ],
  [
    "decimal commas",
    listOf(["to;note;from;capacity"], (draw) => `n${draw(90)};'=x; n${draw(90)} ;${draw(99)},${draw(99)}`),
    { ignoreColumns: "note" },
  ],
  [
    "a line of counts",
    listOf([`9000 ${ARCS} 1 2`], (draw) => ` ${1 + draw(8000)}\t${1 + draw(8000)}  ${draw(999)} `, "\r"),
  ],
  [
    "money, comments, a total and a node without arcs",
    `${listOf(["from,to,cost"], (draw, arc) => `${draw(900)},${draw(900)},"$1,${100 + draw(900)}.50"${arc % 999 ? "" : "\n# so far"}`)}Elm,,\nTotal,,8\n`,
  ],
  [
    "Gephi's types, nodes written as decimals, and more labels than are remembered",
    listOf(
      ["Source,Target,Type,Id,Label"],
      (draw, arc) => `${draw(900)}.0,${draw(900)},${draw(["Directed", "Undirected"])},e${arc},f${arc}`,
    ),
  ],
  [
    "the user's marks",
    listOf(["u,v,capacity"], (draw) => `${draw(9000)},${draw(9000)},${draw(["-1", "999", "shut", "5"])}`),
    { blanks: "-1", zeros: "shut" },
  ],
])("%s are scanned as the table reader reads them", async (_name, text, options = {}) => {
  const scanned = await readingOf(text, options);
  expect(scanned.isScanned).toBe(true);
  expect(scanned.content === (await readingOf(text, options, true)).content).toBe(true);
});

test("random lists in many dialects are read as the table reader reads them", async () => {
  const first = Number(process.env.LIST_SEED ?? 1);
  let scanned = 0;
  for (let seed = first; seed < first + 10; seed++) {
    const { text, options } = randomList(seed, ARCS, 2200);
    const { content, isScanned } = await readingOf(text, options);
    expect(!isScanned || content === (await readingOf(text, options, true)).content, `seed ${seed}`).toBe(true);
    scanned += Number(isScanned);
  }
  expect(scanned).toBeGreaterThan(2);
}, 60_000);

const plain = listOf(["from,to,capacity"], (draw) => `${draw(9000)},${draw(9000)},${draw(999)}`);

test.each([
  ["money", "1,2,$5"],
  ["a name over two lines", '"a\nb",2,5'],
])("%s at the end goes back to the table reader, from a stream too", async (_name, line) => {
  const bytes = Buffer.from(`${plain}${line}\n`);
  for (const source of [bytes, gzipSync(bytes), [bytes.subarray(0, 9999), bytes.subarray(9999)].values()]) {
    const { tails, arcAttributes } = await readNetworkFile(source);
    expect([tails.length, arcAttributes.get("capacity").at(-1)]).toEqual([ARCS + 1, 5]);
  }
});

test("a late slip is refused with its line", () =>
  expectError(() => readNetworkFile(`${plain}1,2,3,4\n`), "MALFORMED_FILE", /line 52002: 4 cells/));

test("a long ring in METIS is no list of arcs", async () => {
  const ring = listOf([`${ARCS} ${ARCS}`], (_, node) => `${((node + ARCS - 1) % ARCS) + 1} ${((node + 1) % ARCS) + 1}`);
  expect((await readNetworkFile(ring)).description).toBe("METIS");
});

test("past the table reader's limit a list must be plain", async () => {
  const text = "1,2\n".repeat(2_000_001);
  expect((await readNetworkFile(text)).tails.length).toBe(2_000_001);
  await expectError(() => readNetworkFile(`${text}1\n`), "LIMIT_EXCEEDED", /2,000,000 lines.*unlike line 2000002/);
});
