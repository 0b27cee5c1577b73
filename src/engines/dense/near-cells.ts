import { withAssignmentKernel } from "../../kernel/assignment.js";
import type { CostSource } from "./source.js";

/** Some cells of a table, row by row. */
export interface CellList {
  readonly rowStart: Int32Array;
  readonly columnIndex: Int32Array;
}

/** As a share of the potentials, this is more than all the rounding in a cost that is close to their sum. */
const ROUNDING = 2 ** -48;
/** Near the end of the doubles no bound holds, so a line with such a potential keeps all its cells. */
const TOO_LARGE = 2 ** 1020;

const above = (value: number): number => (Math.abs(value) < TOO_LARGE ? value + Math.abs(value) * ROUNDING : Infinity);

/** More than this double by more than a few roundings, even if it is next to 0. */
export const safelyAbove = (value: number): number => above(value) + 2 ** -1070;

/**
 * The cells whose reduced cost may be at most `reach`, given the rows' and then the columns' potentials to within a
 * rounding. Costs are times `sign`, and a forbidden or dearer cell costs `ceiling`.
 */
export function cellsNear(
  { rows, columns, copyRow }: CostSource,
  sign: number,
  potentials: Float64Array,
  reach: number,
  ceiling: number,
): CellList {
  const rowStart = new Int32Array(rows + 1);
  // Unused pages cost nothing.
  const columnIndex = new Int32Array(rows * columns);
  const margin = safelyAbove(reach);
  withAssignmentKernel(copyRow, (kernel) => {
    const target = kernel.call.allocate(4 * columns);
    const prices = kernel.view(Float64Array, kernel.call.openListing(rows, columns, sign, ceiling), columns).fill(0);
    const found = kernel.view(Int32Array, target, columns);
    for (let column = 0; column < columns; column++) {
      if (potentials[rows + column] !== 0) prices[column] = -above(potentials[rows + column]);
    }
    for (let row = 0; row < rows; row++) {
      const count = kernel.call.listUpTo(row, above(potentials[row]) + margin, target);
      columnIndex.set(found.subarray(0, count), rowStart[row]);
      rowStart[row + 1] = rowStart[row] + count;
    }
  });
  return { rowStart, columnIndex: columnIndex.subarray(0, rowStart[rows]) };
}
