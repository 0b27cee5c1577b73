import type { AbstractGraph } from "graphology-types";
import { decimalOf, placesOf } from "../base/decimal.js";
import { PermflowError } from "../base/errors.js";
import { isRecord } from "../base/options.js";
import { show } from "../base/text.js";
import { numberOf, unitsOf } from "../flow/network/amounts.js";
import { addInflows } from "../flow/network/exact.js";
import { strandsOf } from "../flow/network/paths.js";
import { indexGraph } from "./indexing.js";

/** A simple path, or a cycle, whose `nodes` end where they start. */
export interface FlowPath {
  nodes: string[];
  edges: string[];
  amount: number;
}

/** An imbalance this many times smaller than a node's traffic comes from rounding the flows to doubles. */
const ROUNDING = 10n ** 14n;

/** Splits a flow into paths, from the nodes that send more than they receive to the opposite, and cycles. */
export function decomposeFlow(
  graph: AbstractGraph,
  flows: Readonly<Record<string, number>>,
): { paths: FlowPath[]; cycles: FlowPath[] } {
  const index = indexGraph(graph);
  const decimals = index.edges.map((edge, arc) => {
    const flow = isRecord(flows) && Object.hasOwn(flows, edge) ? flows[edge] : undefined;
    if (flow !== undefined && Number.isFinite(flow) && (flow >= 0 || index.twoWay?.[arc])) return decimalOf(flow);
    throw new PermflowError("INVALID_INPUT", `the flow on ${index.arcName(arc)} is ${show(flow)}`);
  });
  const places = placesOf(decimals);
  const units = unitsOf(decimals, places);
  const inflow = addInflows(index, units, new Array<bigint>(index.nodeCount).fill(0n));
  const traffic = new Array<bigint>(index.nodeCount).fill(0n);
  const size = (amount: bigint): bigint => (amount < 0n ? -amount : amount);
  for (const [arc, flow] of units.entries())
    for (const ends of [index.tails, index.heads]) traffic[ends[arc]] += size(flow);
  const isEnd = (node: number): boolean => places === 0 || size(inflow[node]) * ROUNDING > traffic[node];

  const parts: { paths: FlowPath[]; cycles: FlowPath[] } = { paths: [], cycles: [] };
  for (const { nodes, arcs, amount } of strandsOf(index, units)) {
    const [first, last] = [nodes[0], nodes[arcs.length]];
    if (first !== last && !(isEnd(first) && isEnd(last))) continue;
    parts[first === last ? "cycles" : "paths"].push({
      nodes: nodes.map((node) => index.nodes[node]),
      edges: arcs.map((arc) => index.edges[arc]),
      amount: numberOf(amount, places, "a path's flow"),
    });
  }
  return parts;
}
