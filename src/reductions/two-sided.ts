import { joined } from "../base/arrays.js";
import type { Arcs } from "../flow/network/residual.js";
import type { Pattern } from "../kernel/bipartite.js";
import { expandRows } from "../matrix/compress.js";

/** Arcs that run from the flagged nodes to the others. */
export interface TwoSided extends Arcs {
  readonly isRow: Uint8Array;
}

/** A node for each row and then for each column, and an arc for each one in the matrix's order. */
export function sidesOf(matrix: Pattern): TwoSided {
  const { rows, columns, columnIndex } = matrix;
  return {
    nodeCount: rows + columns,
    tails: expandRows(matrix.rowStart),
    heads: columnIndex.map((column) => rows + column),
    isRow: new Uint8Array(rows + columns).fill(1, 0, rows),
  };
}

/** Appends an arc for each node in turn: from `source` to a row, or from any other node to `sink`. */
export function withOuterArcs(sides: TwoSided, source: number, sink: number): Arcs & { source: number; sink: number } {
  const tails = Int32Array.from(sides.isRow, (row, node) => (row ? source : node));
  const heads = Int32Array.from(sides.isRow, (row, node) => (row ? node : sink));
  return { nodeCount: sink + 1, tails: joined(sides.tails, tails), heads: joined(sides.heads, heads), source, sink };
}
