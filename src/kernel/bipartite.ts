import { binary } from "#kernel/bipartite";
import { type Kernel, kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/bipartite.ts` exports. */
interface Exports {
  loadMarking(narrow: boolean, rows: number, columns: number, rowStart: Pointer, columnIndex: Pointer): Pointer;
  columnCounts(marking: Pointer): Pointer;
  countWithin(narrow: boolean, marking: Pointer, rows: Pointer): Pointer;
  probe(narrow: boolean, marking: Pointer, p: number, work: Pointer, starved: Pointer): number;
  selection(narrow: boolean, marking: Pointer): Pointer;
  colourEdges(edges: Pointer, size: number, degree: number): void;
}

export type BipartiteKernel = Kernel<Exports>;

export const withBipartiteKernel = kernelRunner<Exports>(binary);
