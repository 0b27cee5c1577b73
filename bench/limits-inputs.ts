// Plain inputs of any size, for bench/limits.ts.
import { strToU8, zipSync } from "fflate";
import { range } from "../dist/base/arrays.js";
import { Random } from "../dist/base/random.js";

type Text = Iterable<string>;
export type Draw = (random: Random) => number | string;

export const whole: Draw = (random) => 1 + random.below(1000);
export const double: Draw = (random) => random.fraction();
/** More digits than a double holds. */
export const long: Draw = (random) => `${whole(random)}.${1e9 + random.below(1e9)}${1e8 + random.below(1e8)}1`;

export function* lines(top: string, count: number, line: (index: number, random: Random) => string, end = ""): Text {
  const random = new Random(1);
  yield top;
  for (let index = 0; index < count; index++) yield `${line(index, random)}\n`;
  yield end;
}

/** As many lines as fit in so many bytes, with the top and the end. */
export function* filling(bytes: number, top: string, line: (index: number, random: Random) => string, end = ""): Text {
  let length = end.length;
  for (const text of lines(top, Infinity, line)) {
    length += text.length;
    if (length > bytes) break;
    yield text;
  }
  yield end;
}

/** The ends of an arc, from 1. The first arcs are a random tree out of node 1, and all lead to a higher node. */
export function endsOf(arc: number, nodes: number, random: Random): [number, number] {
  const head = 2 + (arc < nodes - 1 ? arc : random.below(nodes - 1));
  return [1 + random.below(head - 1), head];
}

/** `amounts` is the rest of an arc's line. */
export function dimacs(problem: string, nodes: number, arcs: number, amounts: Draw): Text {
  const ends = { max: `n 1 s\nn ${nodes} t\n`, min: `n 1 1\nn ${nodes} -1\n` }[problem] ?? "";
  const line = (arc: number, random: Random): string => `a ${endsOf(arc, nodes, random).join(" ")} ${amounts(random)}`;
  return lines(`p ${problem} ${nodes} ${arcs}\n${ends}`, arcs, line);
}

/** Writes an arc among 100,000 nodes. */
export function arcAs(write: (tail: number, head: number, capacity: number | string) => string) {
  return (arc: number, random: Random): string => write(...endsOf(arc, 100_000, random), whole(random));
}

/** A text for each of those nodes. */
export const nodesAs = (write: (node: number) => string): string =>
  range(100_000)
    .map((node) => `${write(node + 1)}\n`)
    .join("");

export const banner = (field: string, rows: number, columns: number, entries: number): string =>
  `%%MatrixMarket matrix coordinate ${field} general\n${rows} ${columns} ${entries}\n`;

/** A square matrix with so many diagonals, which wrap round. With `value`, it has amounts. */
export function band(side: number, diagonals: number, value?: Draw): Text {
  return lines(banner(value ? "real" : "pattern", side, side, side * diagonals), side * diagonals, (entry, random) => {
    const row = Math.floor(entry / diagonals);
    return `${row + 1} ${((row + (entry % diagonals)) % side) + 1}${value ? ` ${value(random)}` : ""}`;
  });
}

export function triangle(side: number): Text {
  const columns = range(side).map((column) => String(column + 1));
  const top = banner("pattern", side, side, (side * (side + 1)) / 2);
  return lines(top, side, (row) => `${row + 1} ${columns.slice(0, row + 1).join(`\n${row + 1} `)}`);
}

/** Each row is a random stretch of one long row, which is quicker to write than fresh cells. */
export function grid(rows: number, columns: number, cell: Draw): Text {
  const random = new Random(2);
  const cells = range(100 * columns).map(() => String(cell(random)));
  return lines("", rows, () => {
    const start = random.below(cells.length - columns);
    return cells.slice(start, start + columns).join();
  });
}

/** Harwell–Boeing with a chain of elements, which have ten variables and so a hundred entries each. */
export function elements(count: number): Text {
  const sizes = [5 * count + 5, count, 10 * count, 0].map((size) => String(size).padStart(14)).join("");
  const cards = [11 * count + 1, count + 1, 10 * count, 0, 0].map((size) => String(size).padStart(14)).join("");
  const top = `${"Elements".padEnd(80)}\n${cards}\nPUE${" ".repeat(11)}${sizes}\n${"(1I10)".padEnd(16).repeat(2)}\n`;
  const variable = (place: number): number => 5 * Math.floor(place / 10) + (place % 10) + 1;
  return lines(top, 11 * count + 1, (card) =>
    String(card <= count ? 10 * card + 1 : variable(card - count - 1)).padStart(10),
  );
}

export function npy(type: string, shape: readonly number[], values: ArrayBufferView): Uint8Array {
  const header = `{'descr': '${type}', 'fortran_order': False, 'shape': (${shape.map((size) => `${size},`).join("")}), }`;
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, "latin1");
  return Buffer.concat([start, new Uint8Array(values.buffer)]);
}

/** A square array with a one in every seventh cell. */
export function npySquare(type: string, cells: Uint8Array | Float64Array): Uint8Array {
  for (let cell = 0; cell < cells.length; cell += 7) cells[cell] = 1;
  return npy(type, [Math.sqrt(cells.length), Math.sqrt(cells.length)], cells);
}

/** SciPy's sparse form of a matrix of ones with a hundred columns. */
export function npz(rows: number, level: 0 | 1): Uint8Array {
  const arrays = {
    "format.npy": npy("|S3", [], strToU8("csr")),
    "shape.npy": npy("<i4", [2], Int32Array.of(rows, 100)),
    "indptr.npy": npy(
      "<i4",
      [rows + 1],
      new Int32Array(rows + 1).map((_, row) => 100 * row),
    ),
    "indices.npy": npy(
      "<i4",
      [100 * rows],
      new Int32Array(100 * rows).map((_, entry) => entry % 100),
    ),
    "data.npy": npy("|b1", [100 * rows], new Uint8Array(100 * rows).fill(1)),
  };
  return zipSync(arrays, { level });
}

export const [SHEET_TOP, SHEET_END] = ["<worksheet><sheetData>", "</sheetData></worksheet>"];

/** A spreadsheet's name for a column from 0. */
export function lettersOf(column: number): string {
  return (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function workbook(sheet: Text): Uint8Array {
  const relation = (type: string, target: string): Uint8Array =>
    strToU8(`<Relationships><Relationship Id="a" Type="/${type}" Target="${target}"/></Relationships>`);
  const parts = {
    "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": strToU8('<workbook xmlns:r="r"><sheets><sheet name="Sheet" r:id="a"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": relation("worksheet", "sheet.xml"),
    "xl/sheet.xml": Buffer.concat(Array.from(sheet, (text) => Buffer.from(text))),
  };
  return zipSync(parts, { level: 1 });
}
