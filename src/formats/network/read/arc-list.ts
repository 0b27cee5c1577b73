// A table whose lines are arcs: what its columns mean, and the network that it lists.

import { range } from "../../../base/arrays.js";
import { malformed } from "../../../base/errors.js";
import { counted, show } from "../../../base/text.js";
import { Names } from "../../table/edges.js";
import { isText, isWhole } from "../../table/lexicon.js";
import { allDifferent, columnOf, contentOf, extentOf, type Row, type Table, widthOf } from "../../table/table.js";
import { isRole, namesATotal } from "../../table/words.js";
import { bareName } from "../attributes.js";
import { addCountedNodes, Listing } from "../listing.js";
import type { NetworkFile } from "../network-file.js";
import type { NetworkOptions } from "../options.js";
import { numericAttributes } from "../unused.js";
import { type Counted, withTerminals } from "./counts.js";
import { CONNECTOR } from "./end-names.js";
import { headingsOf, setAttributes } from "./table-cells.js";
import { endColumns, hasHeader } from "./table-shape.js";

/** Under these headings, the only numbers of a list are its capacities. */
const PLAIN_AMOUNT = /^(weight|value|amount|w|c|\d+|[ck]apa[cz].*)$/;
/** What Gephi's column Type holds. */
export const DIRECTION = /^((un)?directed|mutual|)$/i;
/** More unnamed columns than this are a matrix with a row too few or too many, and no list. */
const MOST_UNNAMED = 8;
/** A longer list was written by a program, so names that look alike are meant to differ. */
export const MOST_TYPED_ROWS = 50_000;

/** A list of arcs, with the meaning of its columns. */
export interface ArcList {
  readonly table: Table;
  readonly counts: Counted;
  readonly body: readonly Row[];
  /** The columns of the tails and of the heads. */
  readonly ends: readonly number[];
  /** The column that says which edges are directed, with Gephi's words or with arrows, or −1. */
  readonly directions: number;
  /** The names of the other columns. */
  readonly attributes: ReadonlyMap<number, string>;
  /** The headings of the ends, if there is a header. */
  readonly endHeadings: readonly string[] | undefined;
}

/** Gives each step of a path such as "a -> b -> c" a row of its own, and turns "b <- a" round. */
export function withSingleArrows(table: Table): Table {
  const stepsOf = (row: Row): Row[] => {
    const { line, cells } = row;
    const isPath = cells.length % 2 === 1 && cells.every((cell, column) => CONNECTOR.test(cell) === (column % 2 === 1));
    const steps =
      isPath && cells.length > 3
        ? range((cells.length - 1) / 2).map((step) => cells.slice(2 * step, 2 * step + 3))
        : [cells];
    return steps.map((step) => ({
      line,
      cells: /^(<-+|←)$/.test(step[1]) && step.length > 2 ? [step[2], "->", step[0], ...step.slice(3)] : step,
    }));
  };
  const hasArrows =
    table.delimiter === " " &&
    contentOf(table).every(({ cells }) => CONNECTOR.test(cells[1] ?? "") && cells[1] !== "-");
  return hasArrows ? { ...table, rows: table.rows.flatMap(stepsOf) } : table;
}

/** Whether each line joins two names by an arrow or a dash, as in "a -> b 5". */
export function hasConnectors({ delimiter }: Table, rows: readonly Row[]): boolean {
  const joinsNames = ({ cells }: Row): boolean =>
    cells.length > 2 && cells.every((cell, column) => CONNECTOR.test(cell) === (column === 1));
  return delimiter === " " && rows.every(joinsNames);
}

export const isUndirected = (cell = ""): boolean =>
  /^(undirected|mutual)$/i.test(cell) || Boolean(CONNECTOR.exec(cell)?.[1]);

export function arcListOf(table: Table, counts: Counted, options: NetworkOptions): ArcList {
  const { rows } = counts;
  const areJoined = options.ends === undefined && hasConnectors(table, rows);
  const namesEnds = options.ends !== undefined && /[^\d,\s]/.test(String(options.ends));
  const isHeaded = options.header ?? (!areJoined && !counts.areArcs && (namesEnds || hasHeader(rows)));
  const body = isHeaded ? rows.slice(1) : rows;
  if (isHeaded && options.header === undefined && rows[0].cells.every(isWhole))
    table.notes.push(`line ${rows[0].line} was read as pandas' header; --no-header reads it as an arc`);
  if (isHeaded) refuseSecondTable(rows[0], body);
  const header = isHeaded ? withIndexHeading(rows[0], body) : undefined;
  const headings = headingsOf(header, checkedWidth(header, body));
  const ends = areJoined ? [0, 2] : endColumns(table, header, headings, body, options);
  const holdsDirections = (heading: string, column: number): boolean =>
    bareName(heading) === "type" && body.every(({ cells }) => DIRECTION.test(cells[column] ?? ""));
  const directions = areJoined ? 1 : headings.findIndex(holdsDirections);
  // pandas and R number the rows in a first column without a heading.
  const used = [...ends, directions, header?.cells[0] === "" ? 0 : -1];
  const attributes = new Map([...headings.entries()].filter(([column]) => !used.includes(column)));
  return { table, counts, body, ends, directions, attributes, endHeadings: header && ends.map((end) => headings[end]) };
}

/** After a gap, a shorter line of headings such as "node,supply" would pass for an arc without amounts. */
function refuseSecondTable(header: Row, body: readonly Row[]): void {
  const isHeader = (row: Row, place: number): boolean =>
    place > 0 &&
    row.line > body[place - 1].line + 1 &&
    extentOf(row) > 1 &&
    extentOf(row) < extentOf(header) &&
    isRole(row.cells[0]) &&
    row.cells.slice(0, extentOf(row)).every(isText) &&
    !body.some((other) => other !== row && other.cells.includes(row.cells[1]));
  const second = body.find(isHeader);
  if (second)
    throw malformed(second.line, "another table starts here; save it as a file of its own, and give that with --nodes");
}

/** R, and pandas when it prints, leave out the heading of the column that numbers the rows. */
function withIndexHeading(header: Row, body: readonly Row[]): Row {
  const isNumbered = ({ cells }: Row): boolean => cells.length === header.cells.length + 1 && isWhole(cells[0]);
  const isShort =
    body.length > 0 && body.every(isNumbered) && Number(body[0].cells[0]) <= 1 && allDifferent(columnOf(body, 0));
  return isShort && widthOf(body) > header.cells.length ? { ...header, cells: ["", ...header.cells] } : header;
}

function checkedWidth(header: Row | undefined, body: readonly Row[]): number {
  const most = header ? header.cells.length : Math.max(body[0].cells.length, 3);
  const wide = body.find((row) => extentOf(row) > most);
  if (wide) throw malformed(wide.line, `${extentOf(wide)} cells are too many for this list of arcs`);
  const width = Math.max(widthOf(body), header ? extentOf(header) : 0);
  if (header || width <= MOST_UNNAMED) return width;
  const cause = `${counted(body.length, "row")} of ${width} cells are neither a square matrix nor a list of arcs with a header`;
  throw malformed(body[0].line, cause);
}

/** Numeric libraries write node 1 as 1.0, or as 1.000e+00. */
export const spellsWholeNumber = (cell: string): boolean =>
  /^(\d+(\.0+)?|\d\.\d+e\+\d\d|)$/i.test(cell) && Number.isSafeInteger(Number(cell));

function withWholeNames(rows: readonly Row[], ends: readonly number[]): readonly Row[] {
  const every = (holds: (cell: string) => boolean): boolean =>
    rows.every(({ cells }) => ends.every((end) => holds(cells[end] ?? "")));
  if (every((cell) => !cell.includes(".")) || !every(spellsWholeNumber)) return rows;
  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, column) => (cell && ends.includes(column) ? String(Number(cell)) : cell)),
  }));
}

/** A table of tasks lists several predecessors in one cell. If all are nodes of the other column, each gets an arc. */
function withoutLists(
  rows: readonly Row[],
  { table: { notes }, ends: [tail, head], endHeadings }: ArcList,
): readonly Row[] {
  const hasList = (row: Row): boolean => /[,; ]/.test(row.cells[head] ?? "");
  if (rows.length > MOST_TYPED_ROWS || !rows.some(hasList)) return rows;
  const names = new Set(columnOf(rows, tail));
  const partsOf = (cell = ""): string[] => {
    if (names.has(cell)) return [cell];
    const words = cell.split(/ +/);
    return /^([-–—]|none|)$/i.test(cell)
      ? []
      : words.every((word) => names.has(word))
        ? words
        : cell.split(/\s*[,;]\s*/).filter(Boolean);
  };
  const lists = rows.map(({ cells }) => partsOf(cells[head]));
  const first = rows[lists.findIndex((parts) => parts.length > 1)];
  // Semicolons also part names that stand only in that column, if one of them recurs. A "target" is one node.
  const areParted = endHeadings?.[1] !== "target" && first?.cells[head].includes(";") && !allDifferent(lists.flat());
  if (!first || names.size < rows.length || !(areParted || lists.flat().every((name) => names.has(name)))) return rows;
  notes.push(`a cell such as ${show(first.cells[head])} lists several nodes, and gives an arc to each`);
  return rows.flatMap(({ line, cells }, place) =>
    lists[place].length === 0
      ? [{ line, cells: range(Math.max(tail, head) + 1).map((column) => (column === tail ? cells[tail] : "")) }]
      : lists[place].map((name) => ({ line, cells: cells.with(head, name) })),
  );
}

/** The ends that a row names: both, or one for a node without arcs. Undefined for a line of totals, which is noted. */
export function namedEnds({ table, ends }: ArcList, { line, cells }: Row): number[] | undefined {
  const named = ends.filter((end) => cells[end]);
  const isBare = (): boolean =>
    cells.every((cell, column) => cell === "" || column === named[0]) && (!table.delimiter || cells.length > 1);
  if (named.length === 2 || isBare()) return named;
  if (!cells.some(namesATotal)) throw malformed(line, `${show(cells.join(" ").trim())} does not name two nodes`);
  table.notes.push(`line ${line} was taken for a total`);
  return undefined;
}

export const loneNote = (first: Row | undefined): string[] =>
  first ? [`a name alone, as on line ${first.line}, was read as a node without arcs`] : [];

/** Returns the rows that are arcs. */
function listArcs(list: ArcList, listing: Listing): Row[] {
  const { table, body: given, ends, directions } = list;
  const { context, notes } = table;
  const body = withoutLists(withWholeNames(given, ends), list);
  const isTyped = body.length <= MOST_TYPED_ROWS || context.repeatedLabels === "merge";
  const names = isTyped ? new Names(context.repeatedLabels) : undefined;
  const arcs: Row[] = [];
  let lone: Row | undefined;
  for (const row of body) {
    const named = namedEnds(list, row);
    if (!named) continue;
    const [tail, head] = named.map((end) => (names ? names.number(row, end) : listing.mention(row.cells[end])));
    if (tail === undefined || head === undefined) lone ??= row;
    else arcs[listing.addArc(tail, head, directions >= 0 && isUndirected(row.cells[directions]))] = row;
  }
  for (const name of names?.labels ?? []) listing.addNode(name);
  notes.push(...loneNote(lone));
  return arcs;
}

export function readArcs(list: ArcList): NetworkFile {
  const listing = new Listing();
  const arcs = listArcs(list, listing);
  setAttributes(list.table, arcs, (arc) => arc, list.attributes, listing.arcs);
  const lines = Int32Array.from(arcs, ({ line }) => line);
  return networkOfList(list, listing, {}, (arc) => lines[arc]);
}

/** The network of a list's nodes and arcs. `arcs` holds the arcs if the listing does not. */
export function networkOfList(
  { table, counts, directions, endHeadings }: ArcList,
  listing: Listing,
  arcs: Partial<Pick<NetworkFile, "tails" | "heads" | "twoWay" | "arcAttributes">>,
  lineOf: (arc: number) => number,
): NetworkFile {
  addCountedNodes(listing, counts.nodeCount ?? 0, table.notes, counts.weights);
  const columns = endHeadings ? `from ${endHeadings.map(show).join(" to ")}` : "without a header";
  const file = { ...listing.finish(`a list of arcs ${columns}, ${table.container}`, table.notes), ...arcs };
  const { nodeName, tails, heads } = file;
  const amounts = numericAttributes(file.arcAttributes).filter((name) => bareName(name) !== "label");
  return {
    ...withTerminals(file, counts),
    isTable: true,
    doubtAboutNodes: counts.doubtAboutNodes,
    unsureOfDirection: directions < 0,
    likelyCapacity: amounts.length === 1 && PLAIN_AMOUNT.test(bareName(amounts[0])) ? amounts[0] : undefined,
    arcName: (arc) =>
      `the arc on line ${lineOf(arc)} from ${show(nodeName(tails[arc]))} to ${show(nodeName(heads[arc]))}`,
  };
}
