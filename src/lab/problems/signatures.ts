import type { MultiDirectedGraph, MultiUndirectedGraph } from "graphology";

type Bare = Record<string, never>;

/** What a user's solver function gets for each of our problems. It may change them. */
export interface Signatures {
  pi: [rows: number[][]];
  matching: [rows: number[][]];
  maxflow: [graph: MultiDirectedGraph<Bare, { capacity: number }>, source: string, sink: string];
  mincost: [graph: MultiDirectedGraph<{ supply: number }, { lowerBound: number; capacity: number; cost: number }>];
  mincut: [graph: MultiUndirectedGraph<Bare, { capacity: number; weight: number }>];
}

/** The answer, or an object with the fields of our own result, whose proof is then checked. */
export type Returned = number | bigint | "infeasible" | object;
