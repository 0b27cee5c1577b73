import { counting } from "../flow/counters.js";
import { noWork } from "../flow/engine.js";
import type { Kernel } from "../kernel/kernel.js";
import type { Matrix } from "../matrix/matrix.js";
import { largestServed } from "./minor.js";
import type { Prober } from "./prober.js";

/** The tuned path: the network stays implicit in the matrix's arrays. The algorithm is in `kernel/assembly/bipartite`. */
export function bipartiteProber({ rows, columns, rowStart, columnIndex }: Matrix, kernel: Kernel): Prober {
  const { call } = kernel;
  const marking = call.loadMarking(rows, columns, kernel.copyIn(rowStart), kernel.copyIn(columnIndex));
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
      const flow = counting(kernel, work, (counters) => call.probe(marking, p, counters, flags));
      if (flow === rows * p) return { flow, work };
      const starved = {
        rows: kernel.view(Uint8Array, flags, rows).slice(),
        columnCounts: kernel.view(Int32Array, call.countWithin(marking, flags), columns).slice(),
      };
      return { flow, work, starved };
    },
    selection: (p) => kernel.view(Int32Array, call.selection(marking), rows * p).slice(),
  };
}
