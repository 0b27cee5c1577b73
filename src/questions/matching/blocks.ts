import { identity } from "../../base/arrays.js";
import { LazyList } from "../../base/lazy-list.js";
import { Groups } from "../../engines/network/groups.js";
import { strongComponents } from "../../engines/network/strong-components.js";
import { type CompressedRows, compress, transposeRows } from "../../model/compress.js";
import type { Matrix } from "../../model/matrix.js";
import { type Block, type Blocks, type MatchingResult, PARTS } from "./check-blocks.js";

const [HORIZONTAL, SQUARE, VERTICAL] = [0, 1, 2];
const UNMATCHED = -1;

/** Each empty line is a block, so there may be millions, and an object for each would take gigabytes. */
export interface LazyBlocks extends Pick<Blocks, "coarse"> {
  readonly blocks: LazyList<Block>;
}

/** The result as the command checks and prints it. */
export type LazyMatchingResult = Omit<MatchingResult, "blocks"> & LazyBlocks;

/**
 * The Dulmage–Mendelsohn decomposition, from a maximum matching. Its blocks are the same for every such matching.
 * Lines are numbered as nodes: the rows, and then the columns.
 */
export function findBlocks(matrix: Matrix, cells: readonly (readonly [number, number])[]): LazyBlocks {
  const { rows, columns } = matrix;
  const columnOf = new Int32Array(rows).fill(UNMATCHED);
  const rowOf = new Int32Array(columns).fill(UNMATCHED);
  for (const cell of cells) {
    columnOf[cell[0]] = cell[1];
    rowOf[cell[1]] = cell[0];
  }
  const partOf = new Uint8Array(rows + columns).fill(SQUARE);
  const [rowParts, columnParts] = [partOf.subarray(0, rows), partOf.subarray(rows)];
  spread(VERTICAL, matrix, [columnOf, rowOf], [rowParts, columnParts]);
  if (cells.length < columns) {
    spread(HORIZONTAL, transposeRows(matrix, columns), [rowOf, columnOf], [columnParts, rowParts]);
  }

  const [horizontal, square, vertical] = [HORIZONTAL, SQUARE, VERTICAL].map((part) => ({
    rows: linesIn(part, rowParts),
    columns: linesIn(part, columnParts),
  }));
  const { lines, starts } = sortIntoBlocks(partOf, groupsOf(matrix, partOf, rowOf));
  const blockAt = (block: number): Block => {
    const [start, end] = [starts[block], starts[block + 1]];
    let middle = start;
    while (middle < end && lines[middle] < rows) middle++;
    return {
      part: PARTS[partOf[lines[start]]],
      rows: listOf(lines, start, middle, 0),
      columns: listOf(lines, middle, end, rows),
    };
  };
  return { coarse: { horizontal, square, vertical }, blocks: new LazyList(starts.length - 1, blockAt) };
}

function linesIn(part: number, parts: Uint8Array): number[] {
  let count = 0;
  for (let line = 0; line < parts.length; line++) if (parts[line] === part) count++;
  const lines = new Array<number>(count);
  for (let line = 0, place = 0; place < count; line++) if (parts[line] === part) lines[place++] = line;
  return lines;
}

/** A range of the lines, less `offset`. An array that grew by `push` would have room for 17. */
function listOf(lines: Int32Array, start: number, end: number, offset: number): number[] {
  if (start === end) return [];
  const list = new Array<number>(end - start);
  for (let place = start; place < end; place++) list[place - start] = lines[place] - offset;
  return list;
}

/** The lines in the order of part, group and number, and where each block starts among them; the last start is their end. */
function sortIntoBlocks(partOf: Uint8Array, groupOf: Int32Array): { lines: Int32Array; starts: Int32Array } {
  const count = partOf.length;
  const lines = identity(count);
  const byGroup = compress(count, groupOf, lines).columnIndex;
  const starts = new Int32Array(count + 1);
  let [blocks, filled] = [0, 0];
  for (const part of [HORIZONTAL, SQUARE, VERTICAL]) {
    for (let place = 0, group = -1; place < count; place++) {
      const line = byGroup[place];
      if (partOf[line] !== part) continue;
      if (groupOf[line] !== group) starts[blocks++] = filled;
      group = groupOf[line];
      lines[filled++] = line;
    }
  }
  starts[blocks] = count;
  return { lines, starts: starts.subarray(0, blocks + 1) };
}

/** Gives `part` to all that alternating paths reach from the unmatched lines of one side. Pairs are [that side, the other]. */
function spread(
  part: number,
  { rowStart, columnIndex }: CompressedRows,
  mates: Int32Array[],
  parts: Uint8Array[],
): void {
  const queue = new Int32Array(mates[0].length);
  let length = 0;
  for (let line = 0; line < queue.length; line++) if (mates[0][line] === UNMATCHED) queue[length++] = line;
  for (let place = 0; place < length; place++) {
    const line = queue[place];
    parts[0][line] = part;
    for (let entry = rowStart[line]; entry < rowStart[line + 1]; entry++) {
      const across = columnIndex[entry];
      if (parts[1][across] !== part) queue[length++] = mates[1][across];
      parts[1][across] = part;
    }
  }
}

/** Numbers the blocks within each part. The square part's are strong components, and the others' are connected ones. */
function groupsOf({ rows, rowStart, columnIndex }: Matrix, partOf: Uint8Array, rowOf: Int32Array): Int32Array {
  const connected = new Groups(partOf.length);
  // A row of the square part leads to the rows that are matched to its columns there.
  const leadStart = new Int32Array(rows + 1);
  const leadsTo = new Int32Array(columnIndex.length);
  for (let row = 0, entry = 0, leads = 0; row < rows; row++) {
    const part = partOf[row];
    for (const end = rowStart[row + 1]; entry < end; entry++) {
      const column = columnIndex[entry];
      if (partOf[rows + column] !== part) continue;
      if (part === SQUARE) leadsTo[leads++] = rowOf[column];
      else connected.join(row, rows + column);
    }
    leadStart[row + 1] = leads;
  }
  const strong = strongComponents({ rowStart: leadStart, columnIndex: leadsTo });
  return connected
    .numbered(identity(partOf.length))
    .groupOf.map((group, line) => (partOf[line] === SQUARE ? strong[line < rows ? line : rowOf[line - rows]] : group));
}
