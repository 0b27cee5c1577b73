import { withBipartiteKernel } from "../../kernel/bipartite.js";
import { regularise } from "./regular.js";

/**
 * Splits a selection, p columns for each row in turn with no column more than p times, into p permutations.
 * This is bipartite edge colouring, in O(rows × p × log(rows × p)) expected time.
 */
export function splitIntoPermutations(selection: Int32Array, rows: number, columns: number): number[][] {
  if (selection.length === 0) return [];
  const { size, degree, edges, binOf } = regularise(selection, rows, columns);
  const permutations = withBipartiteKernel((kernel) => {
    const pointer = kernel.copyIn(edges);
    kernel.call.colourEdges(pointer, size, degree);
    const matchings = kernel.view(Int32Array, pointer, edges.length);
    return Array.from({ length: degree }, (_, k) => toList(matchings.subarray(k * size), rows));
  });
  if (binOf) restoreColumns(permutations, selection, binOf);
  return permutations;
}

function toList(values: Int32Array, length: number): number[] {
  const list = new Array<number>(length);
  for (let index = 0; index < length; index++) list[index] = values[index];
  return list;
}

/** Replaces each bin by one of the row's own columns in it, each once. */
function restoreColumns(permutations: number[][], selection: Int32Array, binOf: Int32Array): void {
  const p = permutations.length;
  // For the current row, a stack of its edges in each bin.
  const topOf = new Int32Array(binOf.length);
  const below = new Int32Array(p);
  for (let row = 0; row * p < selection.length; row++) {
    for (let position = 0; position < p; position++) {
      const bin = binOf[selection[row * p + position]];
      below[position] = topOf[bin];
      topOf[bin] = position;
    }
    for (let k = 0; k < p; k++) {
      const bin = permutations[k][row];
      permutations[k][row] = selection[row * p + topOf[bin]];
      topOf[bin] = below[topOf[bin]];
    }
  }
}
