import { approximate, doubleOf, powerOfTen } from "../../base/exact.js";
import { greatestDivisor, type Rational } from "../../base/rational.js";
import type { CostTable } from "../../model/cost-table.js";
import { type CellList, cellsNear, safelyAbove } from "./near-cells.js";
import type { CostSource } from "./source.js";

/** A table that is to be minimised. */
export interface SignedTable {
  readonly table: CostTable;
  /** The same cells as doubles. */
  readonly source: CostSource;
  /** Every cost is taken times this, which is −1 to maximize. */
  readonly sign: number;
  /** What a forbidden or dearer cell costs, if there is such a limit. It has the sign applied. */
  readonly ceiling?: Rational;
}

/** The most significant digits that a double prints. */
const DOUBLE_DIGITS = 17;

/**
 * Exact potentials, as whole units of 1 ÷ `denominator`. The unit gets finer as cells are looked at, since only a few
 * cells of a large table ever need their digits worked out.
 */
export class ExactPrices {
  readonly costs: SignedTable;
  /** The rows' and then the columns'. */
  readonly potentials: bigint[];
  #places: number;
  #over: bigint;
  /** The ceiling as a double, and once it has been admitted in units. */
  readonly #roughCeiling: number;
  #ceilingUnits: bigint | undefined;

  /** The potentials are in units of 10^−places ÷ over. */
  constructor(costs: SignedTable, potentials: bigint[], places: number, over = 1n) {
    this.costs = costs;
    this.potentials = potentials;
    this.#places = places;
    this.#over = over;
    this.#roughCeiling = costs.ceiling ? Math.min(doubleOf(costs.ceiling), Number.MAX_VALUE) : Infinity;
  }

  get denominator(): bigint {
    return powerOfTen(this.#places) * this.#over;
  }

  /** The same potentials, for the costs as they really are. */
  withoutCeiling(): ExactPrices {
    return new ExactPrices({ ...this.costs, ceiling: undefined }, [...this.potentials], this.#places, this.#over);
  }

  /** Makes the unit fine enough for these cells and the ceiling. Returns how many new units make an old one. */
  admit({ rowStart, columnIndex }: CellList): bigint {
    const { table, ceiling } = this.costs;
    const { values, isPlain } = table.doubles;
    let places = this.#places;
    let over = this.#over;
    // A plain cell of at least this size has no digit beyond the places, so its digits need not be worked out.
    let coarse = Infinity;
    const note = (cost: Rational | undefined): void => {
      if (cost && -cost.exponent > places) places = -cost.exponent;
      if (cost?.over && over % cost.over !== 0n) over *= cost.over / greatestDivisor(over, cost.over);
      if (isPlain && !table.isListed) coarse = safelyAbove(10 ** (DOUBLE_DIGITS - 1 - places));
    };
    note(ceiling);
    for (let row = 0; row < table.rows; row++) {
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        const column = columnIndex[at];
        if (Math.abs(values[row * table.columns + column]) >= coarse || this.#costsCeiling(row, column)) continue;
        note(table.costAt(row, column));
      }
    }
    const factor = powerOfTen(places - this.#places) * (over / this.#over);
    const { potentials } = this;
    for (let line = 0; line < potentials.length && factor > 1n; line++)
      if (potentials[line]) potentials[line] *= factor;
    this.#places = places;
    this.#over = over;
    this.#ceilingUnits = ceiling && this.#unitsOf(ceiling);
    return factor;
  }

  /** Whether doubles show that a cell is dearer than the ceiling. Under a tight threshold, nearly all cells are. */
  #costsCeiling(row: number, column: number): boolean {
    const { table, sign } = this.costs;
    return sign * table.doubles.values[row * table.columns + column] > safelyAbove(this.#roughCeiling);
  }

  #unitsOf({ digits, exponent, over = 1n }: Rational): bigint {
    const units = digits * powerOfTen(exponent + this.#places);
    return over === this.#over ? units : units * (this.#over / over);
  }

  /** The cost of an admitted cell, less its two potentials. */
  reducedCost(row: number, column: number): bigint {
    const { table, sign } = this.costs;
    const cost = this.#costsCeiling(row, column) ? undefined : table.costAt(row, column);
    const own = cost && (sign < 0 ? -this.#unitsOf(cost) : this.#unitsOf(cost));
    const most = this.#ceilingUnits;
    const paid = own === undefined || (most !== undefined && most < own) ? (most as bigint) : own;
    return paid - this.potentials[row] - this.potentials[table.rows + column];
  }

  /** The cells whose reduced cost may be at most `reach`, as far as doubles can tell. */
  cellsWithin(reach: number): CellList {
    const { potentials, denominator } = this;
    const { source, sign } = this.costs;
    const rough = new Float64Array(potentials.length);
    for (let line = 0; line < rough.length; line++) {
      if (potentials[line]) rough[line] = approximate(potentials[line], denominator);
    }
    return cellsNear(source, sign, rough, reach, this.#roughCeiling);
  }
}
