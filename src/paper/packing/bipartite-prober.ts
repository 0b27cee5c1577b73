import { counting } from "../../flow/engines/counters.js";
import { noWork } from "../../flow/engines/engine.js";
import type { BipartiteKernel } from "../../kernel/bipartite.js";
import type { Pointer } from "../../kernel/kernel.js";
import type { Matrix } from "../../matrix/matrix.js";
import { largestServed } from "./minor.js";
import type { Prober } from "./prober.js";

/** Up to here the kernel keeps its lists in 16 bits. */
const MOST_NARROW_LINES = 2 ** 16;

/** The tuned path: the network stays implicit in the matrix's arrays. The algorithm is in `kernel/assembly/bipartite`. */
export function bipartiteProber({ rows, columns, rowStart, columnIndex }: Matrix, kernel: BipartiteKernel): Prober {
  const { call } = kernel;
  const narrow = columns <= MOST_NARROW_LINES;
  const linesAt = (pointer: Pointer, length: number): Uint16Array | Int32Array =>
    narrow ? kernel.view(Uint16Array, pointer, length) : kernel.view(Int32Array, pointer, length);
  const lists = call.allocate(columnIndex.length * (narrow ? 2 : 4));
  linesAt(lists, columnIndex.length).set(columnIndex);
  const marking = call.loadMarking(narrow, rows, columns, kernel.copyIn(rowStart), lists);
  const flags = call.allocate(rows);
  const columnCounts = kernel.view(Int32Array, call.columnCounts(marking), columns).slice();
  return {
    columnCounts,
    probe(p) {
      const work = noWork();
      // The cut behind all the rows can be tested from the column counts alone. In a square it is the line bound.
      if (rows < columns && largestServed(columnCounts, rows, p) < p) {
        return { flow: 0, work, starved: { rows: new Uint8Array(rows).fill(1), columnCounts } };
      }
      const flow = counting(kernel, work, (counters) => call.probe(narrow, marking, p, counters, flags));
      if (flow === rows * p) return { flow, work };
      const starved = {
        rows: kernel.view(Uint8Array, flags, rows).slice(),
        columnCounts: kernel.view(Int32Array, call.countWithin(narrow, marking, flags), columns).slice(),
      };
      return { flow, work, starved };
    },
    selection: (p) => new Int32Array(linesAt(call.selection(narrow, marking), rows * p)),
  };
}
