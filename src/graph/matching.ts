import type { AbstractGraph } from "graphology-types";
import { positionsOf } from "../base/arrays.js";
import { checkLimit, checkOptions } from "../base/options.js";
import { emptyAmounts } from "../flow/amounts.js";
import { type EngineChoice, resolveEngine } from "../flow/engines.js";
import { MAX_ARCS } from "../flow/problem.js";
import { FlowSolver } from "../flow/solver.js";
import { sidesOf, type TwoSided, withOuterArcs } from "../flow/two-sided.js";
import { type MatrixInput, toMatrix } from "../matrix/matrix.js";
import type { Lines } from "../matrix/orientation.js";
import { orient, twoColour } from "./bipartite.js";
import { indexGraph } from "./indexing.js";

export interface EngineOptions {
  engine?: EngineChoice;
}

/** A matching, and as many nodes that touch every edge (König), so that no matching is larger. */
export interface Matching {
  size: number;
  edges: string[];
  cover: string[];
}

/** Ones no two of which share a line, and as many lines that hold every one. */
export interface TermRank {
  rank: number;
  cells: [number, number][];
  cover: Lines;
}

function match(sides: TwoSided, options: EngineOptions): { arcs: number[]; cover: number[] } {
  checkOptions(options, { engine: "any" });
  const network = withOuterArcs(sides, sides.nodeCount, sides.nodeCount + 1);
  const capacities = emptyAmounts(network.tails.length);
  // An inner arc of 2 is never full, so the cut takes only outer arcs, and their nodes are the cover.
  capacities.values.fill(2).fill(1, sides.tails.length);
  const flow = new FlowSolver(network, resolveEngine(options.engine)).solve(capacities);
  const reached = flow.sourceSide("source");
  return {
    arcs: positionsOf(Uint8Array.from(flow.flows().subarray(0, sides.tails.length))),
    cover: positionsOf(sides.isRow.map((row, node) => row ^ reached[node])),
  };
}

/** A maximum matching in a bipartite graph. Directions are ignored, and the sides are found. */
export function maximumMatching(graph: AbstractGraph, options: EngineOptions = {}): Matching {
  const index = indexGraph(graph);
  const { arcs, cover } = match(orient(index, twoColour(index).isRow), options);
  return { size: arcs.length, edges: arcs.map((arc) => index.edges[arc]), cover: cover.map(index.nodeName) };
}

/** The same for a matrix, without building a graph. */
export function termRank(input: MatrixInput, options: EngineOptions = {}): TermRank {
  const matrix = toMatrix(input);
  const { rows, columns, ones, columnIndex } = matrix;
  checkLimit(ones + rows + columns, MAX_ARCS, "ones and lines");
  const sides = sidesOf(matrix);
  const { arcs, cover } = match(sides, options);
  return {
    rank: arcs.length,
    cells: arcs.map((arc) => [sides.tails[arc], columnIndex[arc]]),
    cover: {
      rows: cover.filter((node) => node < rows),
      columns: cover.filter((node) => node >= rows).map((node) => node - rows),
    },
  };
}
