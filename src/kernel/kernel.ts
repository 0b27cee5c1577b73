import { binary } from "#kernel";
import { PermflowError } from "../base/errors.js";

/** An address in the kernel's memory. */
export type Pointer = number;

/** What `assembly/index.ts` exports. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): Pointer;
  freeAll(): void;
  loadMarking(narrow: boolean, rows: number, columns: number, rowStart: Pointer, columnIndex: Pointer): Pointer;
  columnCounts(marking: Pointer): Pointer;
  countWithin(narrow: boolean, marking: Pointer, rows: Pointer): Pointer;
  probe(narrow: boolean, marking: Pointer, p: number, work: Pointer, starved: Pointer): number;
  selection(narrow: boolean, marking: Pointer): Pointer;
  colourEdges(edges: Pointer, size: number, degree: number): void;
  scanEntries(scan: Pointer): void;
}

type Values = Uint8Array | Uint16Array | Int32Array | Float64Array | BigInt64Array;
type ValuesType<View> = new (buffer: ArrayBuffer, offset: number, length: number) => View;

/** WebAssembly memory never shrinks, so a kernel that has grown past this is dropped after its job. */
const LARGEST_KEPT = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let idle: Kernel | undefined;

/** The hot loops, in WebAssembly, with a memory of their own. */
export class Kernel {
  readonly call: Exports;

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
    try {
      this.call = new WebAssembly.Instance(compiled).exports as unknown as Exports;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const advice = "under ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler";
      throw new PermflowError("LIMIT_EXCEEDED", `WebAssembly cannot reserve its address space; ${advice}`);
    }
  }

  copyIn(values: Values): Pointer {
    const pointer = this.call.allocate(values.byteLength);
    this.view(Uint8Array, pointer, values.byteLength).set(
      new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
    );
    return pointer;
  }

  /** A window on the memory, valid until the next call that allocates. */
  view<View extends Values>(type: ValuesType<View>, pointer: Pointer, length: number): View {
    return new type(this.call.memory.buffer, pointer >>> 0, length);
  }
}

/** Runs a job on an empty kernel. Jobs share one in turn, because touching fresh pages costs more than a pass. */
export function withKernel<Result>(job: (kernel: Kernel) => Result): Result {
  const kernel = idle ?? new Kernel();
  idle = undefined;
  try {
    return job(kernel);
  } catch (error) {
    // The allocator traps in this way when memory cannot grow.
    if (!(error instanceof WebAssembly.RuntimeError && /unreachable/.test(error.message))) throw error;
    throw new PermflowError(
      "LIMIT_EXCEEDED",
      "the input needs more working memory than is free, or than the 4 GB limit",
    );
  } finally {
    kernel.call.freeAll();
    if (kernel.call.memory.buffer.byteLength <= LARGEST_KEPT) idle = kernel;
  }
}
