import { binary } from "#kernel/scaling";
import { kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/scaling.ts` exports. */
interface Exports {
  loadNetwork(
    nodes: number,
    arcs: number,
    tails: Pointer,
    heads: Pointer,
    capacities: Pointer,
    costs: Pointer,
    supplies: Pointer,
  ): Pointer;
  depthOf(network: Pointer, hub: number): number;
  refineSome(network: Pointer, count: number): number;
  readFlow(network: Pointer, capacities: Pointer, costs: Pointer, potentials: Pointer): number;
}

export const withScalingKernel = kernelRunner<Exports>(binary);
