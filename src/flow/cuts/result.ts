import { PermflowError } from "../../base/errors.js";
import type { Amounts } from "../network/amounts.js";
import type { NamedArcs } from "../network/problem.js";

/** A network without terminals. */
export interface CutProblem extends NamedArcs {
  readonly capacities: Amounts;
}

/** The first arc that has a direction and is no loop, or −1. */
export function firstDirectedArc({ tails, heads, twoWay }: NamedArcs): number {
  for (let arc = 0; arc < tails.length; arc++) if (!twoWay?.[arc] && tails[arc] !== heads[arc]) return arc;
  return -1;
}

/** A directed network has no cut tree. */
export function refuseDirected(network: NamedArcs, advice: string): void {
  const arc = firstDirectedArc(network);
  if (arc < 0) return;
  const message = `${network.arcName(arc)} is directed, and only an undirected network has a cut tree; ${advice}`;
  throw new PermflowError("INVALID_INPUT", message);
}

/** Nodes and edges are keys in a graph, numbers on arrays, and names and positions in a file. */
export interface GlobalCut<Node = string, Edge = Node> {
  value: number;
  /** The nodes that the cut's edges leave. Where no edge has a direction, it is the smaller side. */
  side: Node[];
  cutEdges: Edge[];
}

/** Without any one of its edges, the tree falls into the two sides of a minimum cut between that edge's ends. */
export interface CutTree<Node = string> {
  edges: { source: Node; target: Node; value: number }[];
}

export interface GlobalCutResult extends GlobalCut<string, number> {
  format: "permflow/cut@1";
  nodes: number;
  arcs: number;
  timings: { solveMs: number };
}

export interface CutTreeResult extends CutTree {
  format: "permflow/cut-tree@1";
  nodes: number;
  arcs: number;
  timings: { solveMs: number };
}

export function namedTree({ edges }: CutTree<number>, nodeName: (node: number) => string): CutTree {
  return {
    edges: edges.map(({ source, target, value }) => ({ source: nodeName(source), target: nodeName(target), value })),
  };
}
