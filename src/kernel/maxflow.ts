import { binary } from "#kernel/maxflow";
import { type Kernel, kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/maxflow.ts` exports. A `length` is the number of arcs in the buffer. */
interface Exports {
  openArcs(nodeCount: number, source: number, sink: number, buffered: number): Pointer;
  countArcs(arcs: Pointer, length: number): void;
  reverse(arcs: Pointer): void;
  /** Whether the arcs must now be listed. */
  makeGroups(arcs: Pointer): boolean;
  rewind(arcs: Pointer): void;
  listArcs(arcs: Pointer, length: number): void;
  /** 0 if the network does not fit that width. */
  build(wide: boolean, arcs: Pointer): Pointer;
  add(wide: boolean, network: Pointer, length: number): void;
  solve(wide: boolean, network: Pointer, engine: number, work: Pointer, nearSink: boolean): number;
  sourceSide(network: Pointer): Pointer;
  complete(wide: boolean, network: Pointer): void;
  read(wide: boolean, network: Pointer, length: number): void;
  surveyAmounts(amounts: Pointer, length: number, totals: Pointer): void;
  listCrossing(tails: Pointer, heads: Pointer, from: number, to: number, open: Pointer, inside: Pointer): number;
}

/** How many arcs go to the kernel at a time: few enough to stay in the cache. */
export const BUFFERED = 2048;

export type MaxflowKernel = Kernel<Exports>;

export const withMaxflowKernel = kernelRunner<Exports>(binary);
