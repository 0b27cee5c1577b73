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

/** The network with an arc from row to column for each entry that is not zero. */
export function networkOfMatrix(cells: Cells): NetworkFile {
  const { rowOf, columnOf } = cells.at;
  const nodes = nodesOf(cells);
  const kept = kindsOf(cells).map((kind) => Number(kind !== ZERO));
  const count = kept.reduce((sum, flag) => sum + flag, 0);
  checkLimit(count, MAX_ARCS, "arcs");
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
    isMatrix: true,
    unsigned: true,
    nodeName,
    findNode,
    arcName: (index) => `the arc from ${show(nodeName(arcs.tails[index]))} to ${show(nodeName(arcs.heads[index]))}`,
  };
}
