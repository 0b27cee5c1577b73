import type { AbstractGraph } from "graphology-types";
import { checkLimit, checkOptions } from "../base/options.js";
import { type EngineChoice, resolveEngine } from "../flow/engines/table.js";
import { MAX_ARCS } from "../flow/network/problem.js";
import { type MatrixInput, toMatrix } from "../matrix/matrix.js";
import type { Lines } from "../matrix/orientation.js";
import { matchSides } from "../reductions/matching.js";
import { findSides } from "../reductions/sides.js";
import { sidesOf, type TwoSided } from "../reductions/two-sided.js";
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
  return matchSides(sides, resolveEngine(options.engine));
}

/** A maximum matching in a bipartite graph. Directions are ignored, and the sides are found. */
export function maximumMatching(graph: AbstractGraph, options: EngineOptions = {}): Matching {
  const index = indexGraph(graph);
  const { arcs, cover } = match(findSides(index), options);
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
