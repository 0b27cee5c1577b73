import { PermflowError } from "../base/errors.js";

/** An address in the kernel's memory. */
export type Pointer = number;

/** What every module exports. */
interface Heap {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): Pointer;
  freeAll(): void;
}

type Values = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array | BigInt64Array;
type ValuesType<View> = new (buffer: ArrayBuffer, offset: number, length: number) => View;

/** WebAssembly memory never shrinks, so a kernel that has grown past this is dropped after its job. */
const LARGEST_KEPT = 64 * 2 ** 20;

/** Takes the memory of the kernel that worked last, if that is idle, and so ends that kernel. */
let takeIdleMemory: (() => WebAssembly.Memory | undefined) | undefined;

/** A module of hot loops, in WebAssembly, with a memory of its own. */
export class Kernel<Exports = unknown> {
  readonly call: Heap & Exports;

  /** An `inherited` memory needs no clearing: a module writes all its static data, zeros too, and assumes no more. */
  constructor(compiled: WebAssembly.Module, imports: WebAssembly.Imports, inherited?: WebAssembly.Memory) {
    try {
      const memory = inherited ?? new WebAssembly.Memory({ initial: 1 });
      this.call = new WebAssembly.Instance(compiled, { ...imports, env: { memory } }).exports as unknown as Heap &
        Exports;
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

/** Runs a job on an empty kernel. */
export type KernelRunner<Exports> = <Result>(job: (kernel: Kernel<Exports>) => Result) => Result;

/**
 * A module compiles at its first job. Jobs share a kernel in turn, because touching fresh pages costs more than a pass.
 * For the same reason the first job inherits the memory of the module before, which is often a reader that is done.
 */
export function kernelRunner<Exports>(binary: string, imports: WebAssembly.Imports = {}): KernelRunner<Exports> {
  let compiled: WebAssembly.Module | undefined;
  let idle: Kernel<Exports> | undefined;
  const giveUpMemory = (): WebAssembly.Memory | undefined => {
    const memory = idle?.call.memory;
    idle = undefined;
    return memory;
  };
  return (job) => {
    const inherited = compiled ? undefined : takeIdleMemory?.();
    compiled ??= new WebAssembly.Module(bytesOf(binary));
    const kernel = idle ?? new Kernel<Exports>(compiled, imports, inherited);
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
      takeIdleMemory = giveUpMemory;
    }
  };
}

/** A kernel for one owner, whose memory lasts from job to job. */
export function ownKernel<Exports>(binary: string): Kernel<Exports> {
  return new Kernel(new WebAssembly.Module(bytesOf(binary)), {});
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  // Node decodes natively, which saves milliseconds on a first call. Browsers have no Buffer.
  if (typeof Buffer === "function") return Buffer.from(base64, "base64");
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
