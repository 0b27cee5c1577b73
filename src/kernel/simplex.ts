import { binary } from "#kernel/simplex";
import { kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/simplex.ts` exports. */
interface Exports {
  loadBasis(
    nodes: number,
    arcs: number,
    tails: Pointer,
    heads: Pointer,
    capacities: Pointer,
    costs: Pointer,
    supplies: Pointer,
  ): Pointer;
  pivotSome(basis: Pointer, count: number): number;
  readFlow(basis: Pointer, flows: Pointer, potentials: Pointer): number;
}

export const withSimplexKernel = kernelRunner<Exports>(binary);
