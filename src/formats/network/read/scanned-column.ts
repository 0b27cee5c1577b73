// An attribute of a long list of arcs, as its cells come in.

import { grown } from "../../../base/arrays.js";
import { unlessRefused } from "../../../base/errors.js";
import type { Batch, KernelNames } from "../../../kernel/lists.js";
import { MAX_ARCS } from "../../../model/network.js";
import { unguard } from "../../csv.js";
import { isText, numberIn } from "../../table/lexicon.js";
import { hasCurrency, withPlainMoney } from "../../table/notations.js";
import type { Row, Table } from "../../table/table.js";
import type { Columns } from "../listing.js";
import { type Column, isMissing, type Value } from "../values.js";
import type { CellReader } from "./table-cells.js";

/** The arrays start with room for this many arcs. Pages that no arc reaches cost nothing. */
export const FIRST_ROOM = 2 ** 21;

const rowOf = (cell: string): Row => ({ line: 0, cells: [cell] });

export class ScannedColumn {
  /** The values, until one is no double. From then on they are in `columns`. */
  #doubles: Float64Array | undefined = new Float64Array(FIRST_ROOM);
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
  take(first: number, { values, words }: Batch["cells"][number], wordList: KernelNames): number {
    if (this.#doubles && first + values.length <= this.#doubles.length && !values.includes(Number.NaN)) {
      this.#doubles.set(values, first);
      return -1;
    }
    for (let place = 0; place < values.length; place++) {
      const value = Number.isNaN(values[place]) ? this.#valueOfWord(words[place], wordList) : values[place];
      if (value === null) return place;
      this.set(first + place, value);
    }
    return -1;
  }

  #valueOfWord(word: number, wordList: KernelNames): Value {
    this.known[word] ??= this.valueOf(this.table.delimiter === " " ? wordList.at(word) : unguard(wordList.at(word)));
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
    if (this.#doubles && typeof value === "number") {
      if (arc === FIRST_ROOM) this.#doubles = grown(this.#doubles, MAX_ARCS);
      this.#doubles[arc] = value;
      return;
    }
    for (let above = 0; this.#doubles && above < arc; above++) this.columns.set(above, this.name, this.#doubles[above]);
    this.#doubles = undefined;
    if (value !== undefined) this.columns.set(arc, this.name, value);
  }

  finish(count: number): Column {
    if (this.#doubles) return { values: this.#doubles.subarray(0, count), exact: new Map() };
    return this.columns.byName.get(this.name) ?? [];
  }
}
