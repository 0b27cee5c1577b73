// Seeded lists of arcs in many dialects, with a few odd cells and lines among the plain ones.
import { Random } from "../../../src/base/random.js";
import { readNetworkFile } from "../../../src/formats/network/read.js";
import { isNumber, LongNumber, textOf, valueAt } from "../../../src/formats/network/values.js";

const ODD_NAMES = [
  ...["07", "0", "1234567", "1.0", "-1", "a b", " a ", '" a"', '"a""b"', 'a"b', '"a" b', "'=x", "'a", "---", "#a", "%"],
  ...["Köln", "東京", "a\u00a0", "\u3000a", "a\u2003b", "a\tb", "source", "__proto__", "x".repeat(40), "(0; 1)", '""'],
];
const ODD_VALUES = [
  ...["-0", "-2.5", "0.30000000000000004", "9007199254740993", "0.10000000000000001", "1e3", "1E-07", "1e400", "5."],
  ...[".5", "+5", "007", "007.5", "inf", "-inf", "", "NA", "true", " 4 ", '"4"', "5%", "1/2", "-", "x", "'-3", "1e"],
];
/** These may make the table reader read the whole list otherwise, or refuse it. */
const UPSETTING_VALUES = ['"1,234"', '"1,5"', "1.234", "1.234.567", "$5", "€5", "€1.234", "Mixed", '"a\nb"', '"a'];

/** A text and the options to read it with. The odd parts come after the first `plain` lines. */
export function randomList(seed, arcs, plain) {
  const random = new Random(seed);
  const draw = (items) => (Array.isArray(items) ? items[random.below(items.length)] : random.below(items));
  const delimiter = draw([",", ",", ",", ";", "\t", " ", "|"]);
  const mark = delimiter === ";" ? draw([",", "."]) : ".";
  const nodes = draw([30, arcs / 8, 10 * arcs]);
  const name = draw([(n) => n, (n) => n, (n) => `n${n}`, (n) => `"Köln ${n}"`, (n) => `${n}.0`, (n) => 1e9 + n]);
  const amount = () =>
    draw([
      () => draw(1000),
      () => draw(1000),
      () => (100 * random.fraction()).toFixed(6).replace(".", mark),
      () => String(random.fraction()).replace(".", mark),
      () => (random.fraction() - 0.2).toPrecision(17 + draw(4)).replace(".", mark),
      () => `$${draw(99)}${mark}50`,
    ]);
  const ends = draw([
    ["source", "target"],
    ["to", "from"],
  ]);
  const columns = [
    ...draw([[], [], [['""', (arc) => arc]]]),
    ...ends.map((heading) => [heading, () => name(draw(nodes))]),
    ...draw([
      [],
      [],
      [["Type", () => draw(["Directed", "Undirected"])]],
      [["note", (arc) => draw([`e${arc}`, "road"])]],
    ]),
    ["capacity", amount()],
    ...draw([[], [["cost", amount()]], [["", () => ""]]]),
  ];
  const isEnd = ([heading]) => ends.includes(heading);
  const rows = Array.from({ length: arcs }, (_, arc) => columns.map(([, cell]) => cell(arc)));
  const odd = () => plain + draw(arcs - plain);
  const named = columns.filter(([heading]) => heading.length > 2);
  for (const column of Array.from({ length: draw(12) }, () => draw(named))) {
    const values = draw(12) ? ODD_VALUES : UPSETTING_VALUES;
    const isSafe = (cell) => delimiter !== " " || /^\S+$/.test(cell) || draw(5) === 0;
    const cell = draw(isEnd(column) ? ODD_NAMES : values);
    if (isSafe(cell) && (column[0] !== "Type" || draw(5) === 0)) rows[odd()][columns.indexOf(column)] = cell;
  }
  const only = (cells) => columns.map(([heading]) => cells[heading] ?? (delimiter === " " ? '""' : ""));
  const oddRows = [[], [" "], ["# a comment"], only({}), only({ [ends[0]]: "alone" }), columns.map(() => "---")];
  for (let count = draw(5); count > 0; count--)
    rows.splice(odd(), 0, draw([...oddRows, only({ [ends[0]]: "Total", capacity: 8 })]));
  const isHeaded = columns.some(([heading]) => /^(""|Type|note|)$/.test(heading)) || draw(4) > 0;
  const top = [...draw([[], [], [["# a network"]]]), ...(isHeaded ? [columns.map(([heading]) => heading)] : [])];
  const end = draw(["\n", "\n", "\r\n", "\r", "\r\r\n"]);
  const lines = [...top, ...rows].map((cells) => cells.join(delimiter));
  const options = draw([
    {},
    {},
    {},
    {},
    { blanks: "5", zeros: "x" },
    { blanks: "-", ones: "inf" },
    { ignoreColumns: String(columns.length) },
  ]);
  return { text: draw(["", "", "\ufeff"]) + lines.join(end) + draw([end, ""]), options };
}

/** All that a reading says, or its refusal. Naming the encoding keeps a text from the scanner. */
export async function readingOf(text, options, asTable = false) {
  const file = await readNetworkFile(text, asTable ? { ...options, encoding: "utf-8" } : options).catch(String);
  if (typeof file === "string") return { content: file, isScanned: false };
  const { nodeCount, tails, heads, twoWay, sources, sinks, description, likelyCapacity, notes } = file;
  // A number may be a double in one reading and its digits in the other.
  const spelt = (value) =>
    `${isNumber(value)} ${textOf(Number.isFinite(value) && /e/.test(value) ? new LongNumber(String(value)) : value)}`;
  const columns = [...file.arcAttributes].map(([name, column]) => [
    name,
    Array.from(tails, (_, arc) => spelt(valueAt(column, arc))),
  ]);
  const names = Array.from({ length: nodeCount }, (_, node) => file.nodeName(node));
  const arcNames = [0, 0.5, 0.9, 1].map((share) => file.arcName(Math.floor(share * (tails.length - 1))));
  const found = [names[0], names.at(-1), "absent"].map(file.findNode);
  const parts = [description, likelyCapacity, notes, sources, sinks, arcNames, found, names, columns];
  return {
    content: JSON.stringify([...parts, ...[tails, heads, twoWay ?? []].map((list) => [...list])]),
    // Only the scanner's arrays have room to spare.
    isScanned: tails.buffer.byteLength > tails.byteLength,
  };
}
