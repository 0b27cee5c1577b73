import { positionsOf } from "../../base/arrays.js";
import type { BuiltInEngine } from "../../flow/engines/engine.js";
import { type SinglePairFlow, WarmSolver } from "../../flow/maximum/warm-solver.js";
import { indexGraph, readCapacities } from "../../graph/indexing.js";
import { SINK, SOURCE, toNetwork } from "../../graph/network.js";
import type { Matrix } from "../../matrix/matrix.js";
import type { Prober } from "./prober.js";

/**
 * Builds the graphology network once and indexes it once. A probe changes only the outer capacities, and the flow
 * is carried over from the probe before.
 */
export function graphProber(matrix: Matrix, engine: BuiltInEngine): Prober {
  const { rows, ones, columnIndex } = matrix;
  const graph = toNetwork(matrix, 0);
  const index = indexGraph(graph);
  const capacities = readCapacities(graph, index, "capacity");
  const { nodeCount, tails, heads } = index;
  const [source, sink] = [SOURCE, SINK].map((key) => index.nodes.indexOf(key));
  const solver = new WarmSolver({ nodeCount, tails, heads, source, sink }, engine);
  let last: SinglePairFlow;
  return {
    columnCounts: Int32Array.from(matrix.columnSums()),
    probe(p) {
      // `toNetwork` adds the source, the rows and the columns in that order, and so their edges.
      capacities.values.fill(p, 0, rows).fill(p, rows + ones);
      last = solver.solve(capacities);
      const { value: flow, work } = last;
      if (flow === rows * p) return { flow, work };
      const starved = last.sourceSide("source").subarray(1, 1 + rows);
      return { flow, work, starved: { rows: starved, columnCounts: countColumns(matrix, positionsOf(starved)) } };
    },
    selection() {
      const flows = last.flows().subarray(rows);
      return columnIndex.filter((_, entry) => flows[entry] > 0);
    },
  };
}

function countColumns(matrix: Matrix, rows: readonly number[]): Int32Array {
  const counts = new Int32Array(matrix.columns);
  for (const row of rows) for (const column of matrix.row(row)) counts[column]++;
  return counts;
}
