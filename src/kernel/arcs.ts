import { binary } from "#kernel/arcs";
import { kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/arcs.ts` exports. */
interface Exports {
  scanArcs(scan: Pointer): void;
}

export const withArcsKernel = kernelRunner<Exports>(binary);
