// An attribute of a long list of arcs, as its cells come in.

import { grown } from "../../../base/arrays.js";
import { textOf } from "../../../base/decimal.js";
import { unlessRefused } from "../../../base/errors.js";
import { checkLimit } from "../../../base/options.js";
import type { Cells, KernelNames } from "../../../kernel/lists.js";
import { type Amounts, emptyAmounts, MAX_EXACT_AMOUNTS, storeAmountText } from "../../../model/amounts.js";
import { MAX_ARCS } from "../../../model/network.js";
import { unguard } from "../../csv.js";
import { isText, numberIn } from "../../table/lexicon.js";
import { hasCurrency, withPlainMoney } from "../../table/notations.js";
import type { Row, Table } from "../../table/table.js";
import type { Columns } from "../listing.js";
import { type Column, isMissing, LongNumber, type Value, valueAt } from "../values.js";
import type { CellReader } from "./table-cells.js";

/** The arrays start with room for this many arcs. Pages that no arc reaches cost nothing. */
export const FIRST_ROOM = 2 ** 21;

const rowOf = (cell: string): Row => ({ line: 0, cells: [cell] });

export class ScannedColumn {
  /** The values, until one is no number. From then on they are in `columns`. */
  #amounts: Amounts | undefined = emptyAmounts(FIRST_ROOM);
  /** The values of the kernel's words, as far as they are known. */
  readonly known: Value[] = [];

  /** `money` is the column's first cell with a currency, if the start of the list has one. */
  constructor(
    readonly name: string,
    readonly columns: Columns,
    readonly table: Table,
    readonly reader: CellReader,
    readonly money: string | undefined,
  ) {}

  /** Takes the cells of a batch whose first arc is `first`. Returns the place of one that has no value, or −1. */
  take(first: number, { values, more }: Cells, words: KernelNames): number {
    const amounts = this.#amountsUpTo(first + values.length);
    amounts?.values.set(values, first);
    for (let place = 0; place < values.length && (more || !amounts); place++) {
      const value = more && Number.isNaN(values[place]) ? this.#valueOfWord(more.details[place], words) : values[place];
      if (value === null) return place;
      const digits = more?.significands[place];
      const exact = digits
        ? { digits: values[place] < 0 ? -digits : digits, exponent: more.details[place] }
        : undefined;
      if (exact && this.#amounts) this.#amounts.exact.set(first + place, exact);
      else this.set(first + place, exact ? new LongNumber(textOf(exact)) : value);
    }
    checkLimit(amounts?.exact.size ?? 0, MAX_EXACT_AMOUNTS, "or more numbers with more digits than a double");
    return -1;
  }

  /** The amounts with room for so many arcs, while the column has only numbers. */
  #amountsUpTo(count: number): Amounts | undefined {
    const amounts = this.#amounts;
    if (amounts && count > amounts.values.length)
      this.#amounts = { ...amounts, values: grown(amounts.values, MAX_ARCS) };
    return this.#amounts;
  }

  #valueOfWord(word: number, words: KernelNames): Value {
    this.known[word] ??= this.valueOf(this.table.delimiter === " " ? words.at(word) : unguard(words.at(word)));
    return this.known[word];
  }

  /** Null if only the whole column can explain the cell, or say what is wrong with it. */
  valueOf(written: string): Value {
    if (written === "") return undefined;
    const { reader } = this;
    const cell = this.#withoutCurrency(written);
    const [other, mark] = reader.decimal === "point" ? (["comma", ","] as const) : (["point", "."] as const);
    if (cell === undefined || (!reader.isSure && cell.includes(mark) && numberIn(cell, other) !== undefined))
      return null;
    const read = unlessRefused(() => ({ value: reader.valueAt(rowOf(cell), 0) }));
    return read ? read.value : null;
  }

  /** Undefined for money in another currency or in a column without any, and for text among money. */
  #withoutCurrency(cell: string): string | undefined {
    const { money, table } = this;
    if (!hasCurrency(cell)) return money && isText(cell) && !isMissing(cell) ? undefined : cell;
    const plain = money && unlessRefused(() => withPlainMoney({ ...table, notes: [] }, [cell, money].map(rowOf), 0));
    return plain && plain[0].cells[0] !== cell ? plain[0].cells[0] : undefined;
  }

  /** The arcs come in order. */
  set(arc: number, value: Value): void {
    const amounts = this.#amountsUpTo(arc + 1);
    if (amounts && typeof value === "number") amounts.values[arc] = value;
    else if (!(amounts && value instanceof LongNumber && !storeAmountText(amounts, arc, value.text, true))) {
      for (let above = 0; amounts && above < arc; above++) this.columns.set(above, this.name, valueAt(amounts, above));
      this.#amounts = undefined;
      if (value !== undefined) this.columns.set(arc, this.name, value);
    }
  }

  finish(count: number): Column {
    if (this.#amounts) return { ...this.#amounts, values: this.#amounts.values.subarray(0, count) };
    return this.columns.byName.get(this.name) ?? [];
  }
}
