import { binary } from "#kernel/entries";
import { type Kernel, kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/entries.ts` exports. */
interface Exports {
  scanEntries(scan: Pointer): void;
}

export type EntriesKernel = Kernel<Exports>;

export const withEntriesKernel = kernelRunner<Exports>(binary);
