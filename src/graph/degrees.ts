import type { AbstractGraph, Attributes } from "graphology-types";
import { PermflowError } from "../base/errors.js";
import { checkOptions } from "../base/options.js";
import { show } from "../base/text.js";
import { noWork } from "../flow/engines/engine.js";
import { resolveEngine } from "../flow/engines/table.js";
import { selectByDegree } from "../reductions/degrees.js";
import { orient, twoColour } from "./bipartite.js";
import { type GraphIndex, indexGraph, type NodeGetter, readNodeValues } from "./indexing.js";
import type { EngineOptions } from "./matching.js";

export interface DegreeOptions<NodeData extends Attributes = Attributes> extends EngineOptions {
  /** Each node's degree, or `[least, most]`. Default: the attribute `degree`. */
  getNodeDegree?: NodeGetter<NodeData, number | readonly [number, number]>;
}

export type DegreeSubgraph =
  | { feasible: true; edges: string[] }
  /** The `violatedSet` needs more edges than the `saturated` nodes can take and it has to all other nodes. */
  | { feasible: false; violatedSet: string[]; saturated: string[] };

export function readDegrees<NodeData extends Attributes>(
  graph: AbstractGraph<NodeData>,
  options: DegreeOptions<NodeData>,
): GraphIndex & { least: number[]; most: number[] } {
  checkOptions(options, { getNodeDegree: "any", engine: "any" });
  const index = indexGraph(graph);
  const ranges = readNodeValues(graph, options.getNodeDegree ?? "degree", "degree").map((value, node) => {
    const [least, most] = Array.isArray(value) && value.length === 2 ? value : [value, value];
    if (Number.isSafeInteger(least) && least >= 0 && (Number.isInteger(most) || most === Infinity) && most >= least) {
      return [least as number, most as number];
    }
    const cause = `is ${show(value)}, not a whole number or a range [least, most]`;
    throw new PermflowError("INVALID_INPUT", `the degree of node ${show(index.nodes[node])} ${cause}`);
  });
  return { ...index, least: ranges.map(([least]) => least), most: ranges.map(([, most]) => most) };
}

/** Edges of a bipartite graph that give each node its degree, or the nodes that prove there are none. */
export function degreeSubgraph<NodeData extends Attributes>(
  graph: AbstractGraph<NodeData>,
  options: DegreeOptions<NodeData> = {},
): DegreeSubgraph {
  const index = readDegrees(graph, options);
  const runner = { engine: resolveEngine(options.engine), work: noWork() };
  const outcome = selectByDegree({ ...index, ...orient(index, twoColour(index).isRow) }, runner);
  if ("arcs" in outcome) return { feasible: true, edges: outcome.arcs.map((arc) => index.edges[arc]) };
  return {
    feasible: false,
    violatedSet: outcome.short.map(index.nodeName),
    saturated: outcome.full.map(index.nodeName),
  };
}
