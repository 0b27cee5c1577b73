import { flagsOf, groupBy } from "../../../base/arrays.js";
import { PermflowError } from "../../../base/errors.js";
import { checkLimit } from "../../../base/options.js";
import { grouped, show } from "../../../base/text.js";
import { emptyAmounts } from "../../../model/amounts.js";
import { MAX_ARCS, MAX_NODES } from "../../../model/network.js";
import { cellName } from "../../../model/shape.js";
import { type Cells, kindsOf, textsOf, ZERO } from "../../cells.js";
import { flagWith } from "../../readings.js";
import { bareName } from "../attributes.js";
import { Listing } from "../listing.js";
import { type NetworkFile, numberedNames } from "../network-file.js";
import type { NetworkOptions } from "../options.js";
import { storeValue } from "../values.js";

/** The nodes, and the node of each row and each column. */
interface Nodes {
  readonly named?: NetworkFile;
  readonly count: number;
  ofRow(row: number): number;
  ofColumn(column: number): number;
}

/** A label as R, or a person, may respell it in a heading. */
const looksOf = (label: string): string =>
  bareName(label.normalize().replace(/[([]/g, "")).replace(/^x(?=\d)/, "") || label;

/** The columns' labels, spelt as those of the rows where they plainly mean them. */
function respelt({ at, rowLabels = [], columnLabels = [], notes }: Cells, kept: Uint8Array): readonly string[] {
  const own = new Set(rowLabels);
  const alike = groupBy(rowLabels, looksOf);
  const labels = columnLabels.map((label) => {
    const [row, another] = own.has(label) ? [] : (alike.get(looksOf(label)) ?? []);
    return row === undefined || another !== undefined || columnLabels.includes(row) ? label : row;
  });
  const isUnrelated = labels.length === own.size && !labels.some((label) => own.has(label));
  if (!isUnrelated || kept.some((flag, entry) => flag && at.rowOf[entry] === at.columnOf[entry])) return labels;
  notes.push("the columns have other labels than the rows and the diagonal is empty, so they were matched in order");
  return rowLabels;
}

/** Labels on both sides say which row is which column, in any order. Otherwise the matrix must be square. */
function nodesOf(cells: Cells, kept: Uint8Array): Nodes {
  const { rows, columns, rowLabels, notes } = cells;
  const listing = new Listing();
  const numbered = (labels: readonly string[]): number[] => {
    const repeated = [...groupBy(labels, String).values()].find((bearers) => bearers.length > 1);
    if (repeated) throw new PermflowError("AMBIGUOUS_FILE", `the matrix names two nodes ${show(repeated[0])}`);
    return labels.map((label) => listing.mention(label));
  };
  const [ofRow, ofColumn] = [rowLabels && numbered(rowLabels), cells.columnLabels && numbered(respelt(cells, kept))];
  if (rows !== columns && !(ofRow && ofColumn)) {
    const cause = `the matrix is ${grouped(rows)} × ${grouped(columns)}, but one of capacities is square`;
    throw new PermflowError("INVALID_INPUT", `${cause}, or labels its rows and its columns`);
  }
  if (
    listing.names.length === rows + columns &&
    kept.filter(Boolean).length === 2 * columns &&
    cells.columnLabels?.every((label) => /^(e|edge|arc)[ _]?\d+$/i.test(label))
  ) {
    throw new PermflowError("INVALID_INPUT", "the columns are edges, as in an incidence matrix; give a list of arcs");
  }
  const count = listing.names.length || rows;
  checkLimit(count, MAX_NODES, "nodes");
  if (count > Math.min(rows, columns)) {
    const inColumns = flagsOf(ofColumn ?? [], count);
    const lone = show(listing.names.at(count > rows ? rows : inColumns.indexOf(0)));
    notes.push(`rows and columns were matched by their labels, of which some, such as ${lone}, are on one side only`);
  }
  return {
    named: (ofRow ?? ofColumn) && listing.finish(""),
    count,
    ofRow: (row) => ofRow?.[row] ?? row,
    ofColumn: (column) => ofColumn?.[column] ?? column,
  };
}

/** The network with an arc from row to column for each entry that is not zero. */
export function networkOfMatrix(cells: Cells, { negativeUnbounded = false }: NetworkOptions): NetworkFile {
  const { rowOf, columnOf } = cells.at;
  const kept = kindsOf(cells).map((kind) => Number(kind !== ZERO));
  const nodes = nodesOf(cells, kept);
  const count = kept.reduce((sum, flag) => sum + flag, 0);
  checkLimit(count, MAX_ARCS, "arcs");
  const arcs = { nodeCount: nodes.count, tails: new Int32Array(count), heads: new Int32Array(count) };
  const capacities = emptyAmounts(count);
  let [entry, arc] = [-1, 0];
  for (const text of textsOf(cells)) {
    if (!kept[++entry]) continue;
    const fault = storeValue(capacities, arc, text, negativeUnbounded);
    if (fault) {
      const advice = `; if it means no arc, say so with ${flagWith("--zeros", text)}, and if infinity, with --negative-unbounded`;
      throw new PermflowError(
        "INVALID_CAPACITY",
        `the capacity in ${cellName(cells, rowOf[entry], columnOf[entry])} ${fault}${fault.startsWith("is negative") ? advice : ""}`,
      );
    }
    arcs.tails[arc] = nodes.ofRow(rowOf[entry]);
    arcs.heads[arc++] = nodes.ofColumn(columnOf[entry]);
  }
  const { nodeName, findNode, sources = [], sinks = [] } = { ...numberedNames(arcs), ...nodes.named };
  return {
    ...arcs,
    nodeAttributes: new Map(),
    arcAttributes: new Map([["capacity", capacities]]),
    sources,
    sinks,
    description: `a matrix of capacities${nodes.named ? "" : " with nodes from 1"}, ${cells.description}`,
    notes: cells.notes,
    isMatrix: true,
    unsigned: !negativeUnbounded,
    nodeName,
    findNode,
    arcName: (index) => `the arc from ${show(nodeName(arcs.tails[index]))} to ${show(nodeName(arcs.heads[index]))}`,
  };
}
