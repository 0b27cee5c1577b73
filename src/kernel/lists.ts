// The host's side of `assembly/lists/`: a scanner of lists of arcs, and the names that it finds.
import { binary } from "#kernel/lists";
import { type Kernel, ownKernel, type Pointer } from "./kernel.js";

/** What `assembly/modules/lists.ts` exports. */
interface Exports {
  newNames(most: number): Pointer;
  forgetNames(names: Pointer): void;
  hashOf(name: Pointer, length: number): number;
  numberOf(names: Pointer, name: Pointer, length: number, hash: number, adds: boolean): number;
  isAscii(scan: Pointer): number;
  scanList(scan: Pointer): number;
}

/** What a column holds. From `FIRST_VALUE` on, the roles are those of the attributes, in order. */
export const [TAIL, HEAD, LEFT_OUT, NOTHING, FIRST_VALUE] = [0, 1, 2, 3, 4];

/** Few enough lines that all which they touch stays in the cache. */
const BATCH_LINES = 256;
/** No block of lines is longer, and so no name. The kernel reads whole vectors, and so past the end. */
const LONGEST_BLOCK = 2 ** 21;
const PADDING = 32;
const SCAN_WORDS = 22;
const SHORT_NUMBERS = 10_000_000;
const MOST_WORDS = 2 ** 16;
/** So many names are made strings at once. */
const PAGE = 256;

/** Different names without line feeds, which the kernel keeps in UTF-8 and numbers from 0. */
export class KernelNames {
  readonly pointer: Pointer;
  readonly #kernel: Kernel<Exports>;
  /** Where a name is put to be looked up. */
  readonly #key: Pointer;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #pages: string[][] = [];

  /** It holds up to `most` names, which must be fewer than 2^24. */
  constructor(most: number, kernel = ownKernel<Exports>(binary)) {
    this.#kernel = kernel;
    this.#key = kernel.call.allocate(LONGEST_BLOCK + PADDING);
    this.pointer = kernel.call.newNames(most);
  }

  get length(): number {
    return this.#kernel.view(Int32Array, this.pointer, 1)[0];
  }

  /** The names from one number up to another, each with a line feed after it. */
  bytes(first = 0, last = Infinity): Uint8Array {
    const [count, text, pointer] = this.#kernel.view(Uint32Array, this.pointer, 3);
    const starts = this.#kernel.view(Int32Array, pointer, count + 1);
    return this.#kernel.view(Uint8Array, text + starts[first], starts[Math.min(last, count)] - starts[first]);
  }

  at(number: number): string {
    const [page, place] = [Math.floor(number / PAGE), number % PAGE];
    if (this.#pages[page]?.[place] === undefined)
      this.#pages[page] = this.#decoder.decode(this.bytes(PAGE * page, PAGE * (page + 1)).subarray(0, -1)).split("\n");
    return this.#pages[page][place];
  }

  find(name: string): number | undefined {
    const number = this.#numberOf(name, false);
    return number < 0 ? undefined : number;
  }

  push(name: string): number {
    return this.#numberOf(name, true);
  }

  #numberOf(name: string, adds: boolean): number {
    const { hashOf, numberOf } = this.#kernel.call;
    const { written } = new TextEncoder().encodeInto(name, this.#kernel.view(Uint8Array, this.#key, LONGEST_BLOCK));
    return numberOf(this.pointer, this.#key, written, hashOf(this.#key, written), adds);
  }

  forget(): void {
    this.#kernel.call.forgetNames(this.pointer);
    this.#pages = [];
  }
}

export interface Dialect {
  readonly delimiter: string;
  /** Without one, no cell is read as a number. */
  readonly decimalMark: string | undefined;
  readonly roles: Int32Array;
}

/** Some arcs in a row. The arrays are valid until the kernel is called again. */
export interface Batch {
  /** Where in the block it ends. */
  readonly end: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** For each blank line, the number of the batch's arcs above it. */
  readonly gaps: Int32Array;
  readonly attributes: readonly Cells[];
}

/** An attribute's cells in a batch, as the kernel's `ListScan` describes them. */
export interface Cells {
  readonly values: Float64Array;
  /** Absent if the values say all. */
  readonly more?: { readonly details: Int32Array; readonly significands: BigUint64Array };
}

export class ListKernel {
  readonly nodes: KernelNames;
  /** The cells that are no plain numbers. */
  readonly words: KernelNames;
  readonly #kernel = ownKernel<Exports>(binary);
  readonly #at: Record<
    "scan" | "text" | "gaps" | "ends" | "values" | "details" | "significands" | "areDoubles",
    Pointer
  >;
  readonly #attributes: readonly number[];

  constructor({ delimiter, decimalMark, roles }: Dialect, mostNodes: number) {
    const kernel = this.#kernel;
    const { allocate } = kernel.call;
    this.#attributes = [...roles.filter((role) => role >= FIRST_VALUE).keys()];
    const cells = BATCH_LINES * this.#attributes.length;
    const [scan, text] = [4 * SCAN_WORDS, LONGEST_BLOCK + PADDING].map(allocate);
    const byCell = [8 * cells, 4 * cells, 8 * cells, this.#attributes.length].map(allocate);
    const [values, details, significands, areDoubles] = byCell;
    const [gaps, ends, ...spans] = new Array(6).fill(8 * BATCH_LINES).map(allocate);
    const marks = [delimiter.charCodeAt(0), decimalMark?.charCodeAt(0) ?? 0];
    const shared = [text, ...marks, roles.length, kernel.copyIn(roles), BATCH_LINES, gaps, ends, ...spans, ...byCell];
    // A kernel of its own has a fresh memory, so this starts as zeros.
    const nodeOfNumber = allocate(4 * SHORT_NUMBERS);
    this.words = new KernelNames(MOST_WORDS + cells, kernel);
    // These come last, so that their text grows in place.
    this.nodes = new KernelNames(mostNodes + 2 * BATCH_LINES, kernel);
    kernel
      .view(Int32Array, scan, SCAN_WORDS)
      .set([0, 0, 0, ...shared, nodeOfNumber, this.words.pointer, this.nodes.pointer]);
    this.#at = { scan, text, gaps, ends, values, details, significands, areDoubles };
  }

  /** Takes a block of whole lines, and returns whether it is all ASCII. */
  load(block: Uint8Array): boolean {
    const { scan, text } = this.#at;
    this.#kernel
      .view(Uint8Array, text, block.length + PADDING)
      .fill(0, block.length)
      .set(block);
    this.#kernel.view(Int32Array, scan, 1)[0] = block.length;
    return Boolean(this.#kernel.call.isAscii(scan));
  }

  /** Forgets the words if another batch might not fit, and returns whether it did. */
  makeRoom(): boolean {
    const isFull = this.words.length > MOST_WORDS;
    if (isFull) this.words.forget();
    return isFull;
  }

  /** The next plain lines from `start` on, which may be none. */
  batchAt(start: number): Batch {
    const [kernel, at] = [this.#kernel, this.#at];
    kernel.view(Int32Array, at.scan, 2)[1] = start;
    kernel.view(Uint8Array, at.areDoubles, this.#attributes.length).fill(1);
    const count = kernel.call.scanList(at.scan);
    const [, end, gapCount] = kernel.view(Int32Array, at.scan, 3);
    return {
      end,
      tails: kernel.view(Int32Array, at.ends, count),
      heads: kernel.view(Int32Array, at.ends + 4 * BATCH_LINES, count),
      gaps: kernel.view(Int32Array, at.gaps, gapCount),
      attributes: this.#attributes.map((attribute) => this.#cellsOf(attribute, count)),
    };
  }

  #cellsOf(attribute: number, count: number): Cells {
    const [kernel, at, first] = [this.#kernel, this.#at, BATCH_LINES * attribute];
    const values = kernel.view(Float64Array, at.values + 8 * first, count);
    if (kernel.view(Uint8Array, at.areDoubles + attribute, 1)[0]) return { values };
    const significands = new BigUint64Array(values.buffer, at.significands + 8 * first, count);
    return { values, more: { details: kernel.view(Int32Array, at.details + 4 * first, count), significands } };
  }
}
