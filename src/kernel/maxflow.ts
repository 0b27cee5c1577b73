import { binary } from "#kernel/maxflow";
import { type Kernel, kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/maxflow.ts` exports. A `length` is the number of arcs in the buffer. */
interface Exports {
  openArcs(nodeCount: number, source: number, sink: number, buffered: number): Pointer;
  countArcs(arcs: Pointer, length: number): void;
  mirror(arcs: Pointer): void;
  makeGroups(arcs: Pointer): void;
  rewind(arcs: Pointer): void;
  listArcs(arcs: Pointer, length: number): void;
  build(wide: boolean, arcs: Pointer): Pointer;
  add(wide: boolean, network: Pointer, length: number): void;
  solve(wide: boolean, network: Pointer, engine: number, work: Pointer, nearSink: boolean, side: Pointer): number;
  complete(wide: boolean, network: Pointer): void;
  read(wide: boolean, network: Pointer, length: number): void;
}

export type MaxflowKernel = Kernel<Exports>;

export const withMaxflowKernel = kernelRunner<Exports>(binary);
