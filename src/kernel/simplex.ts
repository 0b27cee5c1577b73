import { binary } from "#kernel/simplex";
import { kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/simplex.ts` exports. */
interface Exports {
  startBasis(
    nodes: number,
    arcCount: number,
    arcs: Pointer,
    capacities: Pointer,
    supplies: Pointer,
    penalty: number,
    block: number,
  ): Pointer;
  pivotSome(basis: Pointer, count: number): number;
  readFlow(basis: Pointer, potentials: Pointer): number;
}

export const withSimplexKernel = kernelRunner<Exports>(binary);
