import { binary } from "#kernel/scaling";
import { kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/scaling.ts` exports. */
interface Exports {
  startScaling(
    nodes: number,
    arcs: number,
    tails: Pointer,
    heads: Pointer,
    capacities: Pointer,
    costs: Pointer,
    supplies: Pointer,
    largestCost: number,
  ): Pointer;
  refineSome(problem: Pointer, count: number): number;
  readFlow(problem: Pointer, potentials: Pointer): Pointer;
}

export const withScalingKernel = kernelRunner<Exports>(binary);
