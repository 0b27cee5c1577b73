// The limits of docs/limits.md, each with a command and an input that reach it.
import { range } from "../dist/base/arrays.js";
import type { Content } from "../dist/system/files.js";
import {
  arcAs,
  band,
  banner,
  type Draw,
  dimacs,
  double,
  elements,
  endsOf,
  filling,
  grid,
  lettersOf,
  lines,
  long,
  nodesAs,
  npySquare,
  npz,
  SHEET_END,
  SHEET_TOP,
  triangle,
  whole,
  workbook,
} from "./limits-inputs.js";

/**
 * The command, the size that reaches the limit, and the input of a size. In the command, FILE stands for the input,
 * OUT for a file to write, MARGIN for a file with so many nines, and SIZE for the size. The last size is past the limit, by default by a thousandth.
 */
export type Limit = readonly [command: string, size: number, input?: (size: number) => Content, past?: number];

const MILLION = 1e6;
const MIB = 2 ** 20;
const SOLVE = "solve FILE";
const FLOW = "maxflow FILE --source 1 --sink 2";

const oneEntry = (side: number): Content => [banner("pattern", side, side, 1), "1 1\n"];
const bit: Draw = (random) => random.below(2);
const costs: Draw = (random) => `0 ${whole(random)} ${whole(random)}`;
const csvArc = arcAs((...cells) => cells.join());
const sums = (side: number): Content => band(side, Math.ceil(side / 2));
const sheetRow = (row: number, cell: (name: string) => string, columns = 1000): string =>
  `<row r="${row + 1}">${range(columns)
    .map((column) => cell(`${lettersOf(column)}${row + 1}`))
    .join("")}</row>`;
const one = (name: string): string => `<c r="${name}"><v>1</v></c>`;

/** The ones down to a diagonal, but with a permutation in each 2 × 2 block on it. Its class has a member for each choice of those. */
const staircase = (side: number): Content =>
  lines("", side, (row) =>
    range(side)
      .map((column) => Number(column === row || column >> 1 < row >> 1))
      .join(),
  );

const FILES: Record<string, Limit> = {
  lines: [SOLVE, 25 * MILLION, (side) => band(side, 1)],
  entries: [SOLVE, 22_360, triangle],
  "npz-entries": [SOLVE, 2.5 * MILLION, (rows) => npz(rows, 1)],
  repeats: [SOLVE, 5 * MILLION, (count) => lines(banner("pattern", 1, 1, count), count, () => "1 1")],
  comments: [SOLVE, 16 * MIB, (bytes) => filling(bytes, banner("pattern", 1, 1, 1), () => "% a comment", "1 1\n")],
  "text-lines": [SOLVE, 8 * MILLION, (count) => lines("row,column\n", count - 1, (line) => `${line},${count - line}`)],
  "text-cells": [SOLVE, 8000, (side) => grid(side, side, bit)],
  "text-bytes": [
    SOLVE,
    128 * MIB,
    (bytes) =>
      filling(
        bytes,
        "row,column\n",
        arcAs((u, v) => `worker${u},job${v}`),
      ),
  ],
  "json-matrix": [
    SOLVE,
    128 * MIB,
    (bytes) => filling(bytes, "[", () => `[${"1,0,".repeat(4000)}1],`, `[${"0,".repeat(8000)}1]]`),
  ],
  elements: [SOLVE, 200_000, elements],
  "npy-elements": [SOLVE, 15_811, (side) => npySquare("|b1", new Uint8Array(side ** 2))],
  "npy-bytes": [SOLVE, 11_585, (side) => npySquare("<f8", new Float64Array(side ** 2))],
  "npz-bytes": [SOLVE, 1_065_000, (rows) => npz(rows, 0)],
  "sheet-cells": [
    SOLVE,
    4472,
    (side) =>
      workbook(
        lines(SHEET_TOP, side, (row) => `<row r="${row + 1}">${one(lettersOf(row) + (row + 1))}</row>`, SHEET_END),
      ),
  ],
  "sheet-bytes": [
    SOLVE,
    128 * MIB,
    (bytes) => workbook(filling(bytes, SHEET_TOP, (row) => sheetRow(row, one), SHEET_END)),
  ],
  "sheet-formatting": [
    SOLVE,
    1024 * MIB,
    (bytes) =>
      workbook(
        filling(
          bytes,
          SHEET_TOP,
          (row) => sheetRow(row, row < 100 ? one : (name) => `<c r="${name}" s="1"/>`),
          SHEET_END,
        ),
      ),
  ],
  graphml: [
    FLOW,
    256 * MIB,
    (bytes) =>
      filling(
        bytes,
        `<graphml><key id="c" for="edge" attr.name="capacity" attr.type="int"/><graph edgedefault="directed">${nodesAs((node) => `<node id="${node}"/>`)}`,
        arcAs((u, v, capacity) => `<edge source="${u}" target="${v}"><data key="c">${capacity}</data></edge>`),
        "</graph></graphml>",
      ),
  ],
  gexf: [
    `${FLOW} --capacity weight`,
    256 * MIB,
    (bytes) =>
      filling(
        bytes,
        `<gexf><graph><nodes>${nodesAs((node) => `<node id="${node}"/>`)}</nodes><edges>`,
        arcAs((u, v, capacity) => `<edge source="${u}" target="${v}" weight="${capacity}"/>`),
        "</edges></graph></gexf>",
      ),
  ],
  gml: [
    FLOW,
    128 * MIB,
    (bytes) =>
      filling(
        bytes,
        `graph [\n${nodesAs((node) => `node [ id ${node} ]`)}`,
        arcAs((u, v, capacity) => `edge [ source ${u} target ${v} capacity ${capacity} ]`),
        "]",
      ),
  ],
  "json-graph": [
    FLOW,
    128 * MIB,
    (bytes) =>
      filling(
        bytes,
        `{"nodes":[${nodesAs((node) => `{"id":${node}},`)}{"id":0}],"links":[`,
        arcAs((u, v, capacity) => `{"source":${u},"target":${v},"capacity":${capacity}},`),
        '{"source":1,"target":2,"capacity":1}]}',
      ),
  ],
  "json-triples": [
    FLOW,
    128 * MIB,
    (bytes) =>
      filling(
        bytes,
        "[",
        arcAs((...cells) => `[${cells}],`),
        "[1,2,1]]",
      ),
  ],
  edgelist: [
    FLOW,
    128 * MIB,
    (bytes) =>
      filling(
        bytes,
        "",
        arcAs((u, v, capacity) => `${u} ${v} {'capacity': ${capacity}}`),
      ),
  ],
  "csv-plain": [
    "maxflow FILE --source n1 --sink n2",
    20 * MILLION,
    (arcs) =>
      lines(
        "from,to,capacity\n",
        arcs,
        (arc, random) => `n${endsOf(arc, 16 * MILLION, random).join(",n")},${whole(random)}`,
      ),
  ],
  "csv-held": [`${FLOW} --encoding latin1`, 2 * MILLION, (count) => lines("from,to,capacity\n", count - 1, csvArc)],
  tntp: [
    FLOW,
    5 * MILLION,
    (links) =>
      lines(
        `<NUMBER OF NODES> 100000\n<NUMBER OF LINKS> ${links}\n<END OF METADATA>\n`,
        links,
        arcAs((...cells) => `${cells.join("\t")}\t1.5\t2.5\t0.15\t4\t50\t0\t1\t;`),
      ),
  ],
  attributes: [
    FLOW,
    10_000,
    (count) =>
      lines(
        `graph [\n${nodesAs((node) => `node [ id ${node} ]`)}`,
        count,
        (arc) => `edge [ source 1 target 2 capacity 1 ${arc > 2 ? `a${arc} 1` : ""} ]`,
        "]",
      ),
  ],
  "written-grid": ["convert FILE --to csv", 7071, (side) => band(side, 3)],
};

const SOLVERS: Record<string, Limit> = {
  graphology: ["solve FILE --solver dinic", 333_333, (side) => band(side, 5)],
  arrays: ["solve FILE --solver dinic --graph arrays", 4 * MILLION, (side) => band(side, 3)],
  matching: ["matching FILE", 4 * MILLION, (side) => band(side, 3)],
  "matching-empty": ["matching FILE", 10 * MILLION - 1, oneEntry],
  labelling: ["solve FILE --solver labelling", 16 * MILLION, oneEntry],
  maxflow: ["maxflow FILE", 20 * MILLION, (arcs) => dimacs("max", 0.8 * arcs, arcs, whole)],
  mincost: ["mincost FILE", 20 * MILLION, (arcs) => dimacs("min", 0.8 * arcs, arcs, costs)],
  mincut: ["mincut FILE", 20 * MILLION, (arcs) => dimacs("cut", 0.8 * arcs, arcs, whole)],
  connectivity: ["connectivity FILE", 20 * MILLION, (arcs) => dimacs("cut", 0.8 * arcs, arcs, whole)],
  "open-arcs": [
    "maxflow FILE",
    5 * MILLION,
    // The first round's unit fits the one wide arc, and is too coarse for all the others.
    (arcs) =>
      lines(
        `p max 100000 ${arcs + 1}\nn 1 s\nn 100000 t\na 1 100000 1e30\n`,
        arcs,
        (arc, random) => `a ${endsOf(arc, 100_000, random).join(" ")} ${double(random)}`,
      ),
  ],
  "mincost-digits": [
    "mincost FILE",
    5 * MILLION,
    (arcs) => dimacs("min", 1000, arcs, (random) => `0 ${double(random)} ${double(random)}`),
  ],
  "mincut-digits": ["mincut FILE", 5 * MILLION, (arcs) => dimacs("cut", MILLION, arcs, double)],
  "tree-digits": ["mincut FILE --all-pairs", 5 * MILLION, (arcs) => dimacs("cut", 100, arcs, double)],
  "cut-tree": ["mincut FILE --all-pairs", 3 * MILLION, (nodes) => dimacs("cut", nodes, nodes - 1, whole)],
  "all-cuts": ["maxflow FILE --all-cuts --limit 10", 5 * MILLION, (arcs) => dimacs("max", MILLION, arcs, whole)],
  closure: [
    "closure FILE --contest",
    5 * MILLION,
    (nodes) =>
      lines(`${nodes} ${nodes}\n`, 2 * nodes, (line, random) =>
        line < nodes ? String(random.below(200) - 100) : endsOf(line - nodes, nodes, random).join(" "),
      ),
  ],
  densest: ["densest FILE", 5 * MILLION, (nodes) => dimacs("cut", nodes, nodes, whole)],
  chains: ["chains FILE", 5 * MILLION, (nodes) => dimacs("sp", nodes, nodes, whole)],
  assign: ["assign FILE", 10_000, (side) => grid(side, side, whole)],
  transport: ["transport FILE --supplies MARGIN --demands MARGIN", 10_000, (side) => grid(side, side, whole)],
  rounds: ["assign FILE --rounds 2", 4472, (side) => grid(side, side, whole)],
  "sparse-costs": ["assign FILE", MILLION, (side) => band(side, 3, whole)],
  weighted: ["weighted FILE --value-only", MILLION, (side) => band(side, 3, whole)],
  "weighted-terms": ["weighted FILE", 200_000, (side) => band(side, 20, double), 225_000],
  "long-number": ["maxflow FILE", 10_000, (digits) => dimacs("max", 100, 1000, () => `1.${"3".repeat(digits - 1)}`)],
  "long-numbers": ["maxflow FILE", 5 * MILLION, (arcs) => dimacs("max", MILLION, arcs, long)],
  "matrix-digits": [
    "weighted FILE --value-only",
    111_000,
    (side) => band(side, 3, (random) => (random.below(1e5) ? whole(random) : "1e-300")),
  ],
  "network-digits": [
    "mincut FILE",
    666_600,
    (arcs) => dimacs("cut", 100_000, arcs, (random) => (random.below(1e5) ? whole(random) : "1e-300")),
  ],
  class: ["class FILE", 2000, sums],
  witness: ["class FILE --witness", 1000, sums],
  enumerate: ["class FILE --enumerate", 20, staircase],
  fewest: ["fewest FILE", 100_000, (side) => band(side, 3)],
};

const LAB: Record<string, Limit> = {
  generate: ["generate random --n SIZE --degree 50 -o OUT", 2 * MILLION],
  "generate-uniform": ["generate uniform --n 100000 --ones SIZE -o OUT", 16 * MILLION],
  experiment: [
    "experiment FILE -o OUT",
    MILLION,
    (trials) => [JSON.stringify({ family: "dense", grid: { n: 4 }, trials, seed: 1, measures: ["pi"] })],
  ],
  "network-picture": ["solve FILE --picture network --svg OUT", 40, (side) => band(side, side)],
  "flow-drawing": ["maxflow FILE --svg OUT", 200, (arcs) => dimacs("max", 100, arcs, whole)],
};

export const LIMITS: Record<string, Limit> = { ...FILES, ...SOLVERS, ...LAB };
