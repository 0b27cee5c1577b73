// A transportation problem is often written as a network with an arc from each supply to each demand. The engine for
// dense tables solves that in a third of the time, since it reads the costs in rows and needs no record for each arc.
import type { Arcs } from "../../model/network.js";
import { sourceOfCells } from "../dense/source.js";
import { planTransport } from "../dense/transport.js";
import type { FastEngine, FastProblem } from "./standard-form.js";

/** Gives nothing unless the arcs are the cells of a table, row by row, and their capacities turn out not to matter. */
export function solveAsTable(problem: FastProblem): ReturnType<FastEngine> | undefined {
  const { nodeCount, capacities, costs, supplies } = problem;
  const lines = linesOf(problem);
  if (!lines) return undefined;
  const { rows, columns } = lines;
  if (rows.some((node) => supplies[node] < 0) || columns.some((node) => supplies[node] > 0)) return undefined;
  const massOf = (node: number): bigint => BigInt(Math.abs(supplies[node]));
  const masses = { supplies: rows.map(massOf), demands: columns.map(massOf) };
  const plan = planTransport(sourceOfCells(costs, rows.length, columns.length), masses);
  if (!plan.isExact || !plan.amounts) return undefined;
  const flows = new Float64Array(costs.length);
  for (let place = 0; place < plan.rows.length; place++) {
    const arc = plan.rows[place] * columns.length + plan.columns[place];
    flows[arc] = Number(plan.amounts.at(place));
    if (flows[arc] > capacities[arc] || plan.costs[place] !== costs[arc]) return undefined;
  }
  const potentials = new Float64Array(nodeCount);
  for (const [row, node] of rows.entries()) potentials[node] = 0 - plan.potentials.rows[row];
  for (const [column, node] of columns.entries()) potentials[node] = plan.potentials.columns[column];
  return { feasible: true, flows, potentials };
}

/** The nodes of the rows and of the columns, if each node is one such line and the arcs are all their cells in order. */
function linesOf({ nodeCount, tails, heads }: Arcs): Record<"rows" | "columns", number[]> | undefined {
  const width = tails.findIndex((tail) => tail !== tails[0]);
  if (width < 0 || width * (nodeCount - width) !== tails.length) return undefined;
  const rows: number[] = [];
  for (let first = 0; first < tails.length; first += width) {
    if (!isRow(tails, heads, first, width)) return undefined;
    rows.push(tails[first]);
  }
  const columns = Array.from(heads.subarray(0, width));
  return new Set(rows.concat(columns)).size === nodeCount ? { rows, columns } : undefined;
}

function isRow(tails: Int32Array, heads: Int32Array, first: number, width: number): boolean {
  let differences = 0;
  for (let column = 0; column < width; column++)
    differences |= (tails[first + column] ^ tails[first]) | (heads[first + column] ^ heads[column]);
  return differences === 0;
}
