import { PermflowError } from "../../../base/errors.js";
import { checkLimit } from "../../../base/options.js";
import { grouped, show } from "../../../base/text.js";
import { emptyAmounts } from "../../../flow/network/amounts.js";
import { MAX_ARCS, MAX_NODES } from "../../../flow/network/problem.js";
import { cellName } from "../../../matrix/shape.js";
import { type Cells, kindsOf, textsOf, ZERO } from "../../cells.js";
import { Listing } from "../listing.js";
import { type NetworkFile, numberedNames } from "../network-file.js";
import { storeValue } from "../values.js";

/** The nodes, and the node of each row and each column. */
interface Nodes {
  readonly named?: NetworkFile;
  readonly count: number;
  ofRow(row: number): number;
  ofColumn(column: number): number;
}

/** Labels on both sides say which row is which column, in any order. Otherwise the matrix must be square. */
function nodesOf({ rows, columns, rowLabels, columnLabels, notes }: Cells): Nodes {
  const listing = new Listing();
  const numbered = (labels: readonly string[]): number[] => {
    const repeated = new Set(labels).size < labels.length && labels.find((label, line) => labels.indexOf(label) < line);
    if (repeated !== false) throw new PermflowError("AMBIGUOUS_FILE", `the matrix names two nodes ${show(repeated)}`);
    return labels.map((label) => listing.mention(label));
  };
  const [ofRow, ofColumn] = [rowLabels && numbered(rowLabels), columnLabels && numbered(columnLabels)];
  if (rows !== columns && !(ofRow && ofColumn)) {
    const cause = `the matrix is ${grouped(rows)} × ${grouped(columns)}, but one of capacities is square`;
    throw new PermflowError("INVALID_INPUT", `${cause}, or labels its rows and its columns`);
  }
  const count = listing.names.length || rows;
  checkLimit(count, MAX_NODES, "nodes");
  if (count > Math.min(rows, columns)) {
    const lone = listing.names.find((name) => !columnLabels?.includes(name)) ?? listing.names[rows];
    notes.push(
      `rows and columns were matched by their labels, of which some, such as ${show(lone)}, are on one side only`,
    );
  }
  return {
    named: (ofRow ?? ofColumn) && listing.finish(""),
    count,
    ofRow: (row) => ofRow?.[row] ?? row,
    ofColumn: (column) => ofColumn?.[column] ?? column,
  };
}

/** An undirected edge may stand in either triangle, or in both alike, and then counts once. Flags the entries to keep. */
function oneTriangle(cells: Cells, nodes: Nodes, kept: Uint8Array): void {
  const { rowOf, columnOf } = cells.at;
  const pairs = Float64Array.from(kept, (_, entry) => {
    const [from, to] = [nodes.ofRow(rowOf[entry]), nodes.ofColumn(columnOf[entry])];
    return Math.min(from, to) * nodes.count + Math.max(from, to);
  });
  const values = Float64Array.from(textsOf(cells), Number);
  const isBelow = (entry: number): boolean => nodes.ofRow(rowOf[entry]) > nodes.ofColumn(columnOf[entry]);
  const order = Int32Array.from(kept.keys())
    .filter((entry) => kept[entry])
    .sort((left, right) => pairs[left] - pairs[right]);
  for (let start = 0, end = 0; start < order.length; start = end) {
    const sums = [0, 0];
    for (; end < order.length && pairs[order[end]] === pairs[order[start]]; end++)
      sums[Number(isBelow(order[end]))] += values[order[end]];
    if (sums.includes(0)) continue;
    if (sums[0] !== sums[1] && !sums.some(Number.isNaN)) {
      const cause = `${cellName(cells, rowOf[order[start]], columnOf[order[start]])} differs from its mirror image`;
      throw new PermflowError(
        "INVALID_INPUT",
        `${cause}, so the matrix is no undirected network; leave --undirected out`,
      );
    }
    for (const entry of order.subarray(start, end)) if (isBelow(entry)) kept[entry] = 0;
  }
}

/** The network with an arc from row to column for each entry that is not zero. */
export function networkOfMatrix(cells: Cells, undirected = false): NetworkFile {
  const { rowOf, columnOf } = cells.at;
  const nodes = nodesOf(cells);
  const kept = kindsOf(cells).map((kind) => Number(kind !== ZERO));
  checkLimit(
    kept.reduce((count, flag) => count + flag, 0),
    MAX_ARCS,
    "arcs",
  );
  if (undirected) oneTriangle(cells, nodes, kept);
  const count = kept.reduce((sum, flag) => sum + flag, 0);
  const arcs = { nodeCount: nodes.count, tails: new Int32Array(count), heads: new Int32Array(count) };
  const capacities = emptyAmounts(count);
  let [entry, arc] = [-1, 0];
  for (const text of textsOf(cells)) {
    if (!kept[++entry]) continue;
    const fault = storeValue(capacities, arc, text, false);
    if (fault) {
      throw new PermflowError(
        "INVALID_CAPACITY",
        `the capacity in ${cellName(cells, rowOf[entry], columnOf[entry])} ${fault}`,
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
    nodeName,
    findNode,
    arcName: (index) => `the arc from ${show(nodeName(arcs.tails[index]))} to ${show(nodeName(arcs.heads[index]))}`,
  };
}
