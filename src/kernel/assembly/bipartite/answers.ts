// What the host reads after a probe, in its own numbering of the lines.
import { Bytes, IntArray, Ints } from "../arrays";
import { inSlices, LINES } from "../slices";
import { countInto } from "./columns";
import { Marking, zeroed } from "./marking";

/** The ones of each column within the flagged rows. */
export function countColumnsWithin<Line>(marking: Marking<Line>, rows: Bytes): Ints {
  memory.copy(changetype<usize>(marking.byteScratch), changetype<usize>(rows), marking.rows);
  const counts = zeroed(marking.columnScratch, marking.columns);
  inSlices(marking, marking.rows, LINES, (it, from, to) => {
    for (let row = from; row < to; row++) {
      const start = it.rowStart[row];
      if (it.byteScratch[it.hostRow(row)])
        countInto(it.columnScratch, it.lists.from(start), it.rowStart[row + 1] - start);
    }
  });
  if (!marking.isRenumbered) return counts;
  for (let column = 0; column < marking.columns; column++)
    marking.lineScratch[marking.columnName[column]] = counts[column];
  return marking.lineScratch;
}

/** After a feasible probe, the p marked columns of each row in turn. They overwrite the holders. */
export function gatherSelection<Line>(marking: Marking<Line>): IntArray<Line> {
  inSlices(marking, marking.rows, LINES, (it, from, to) => {
    for (let row = from, p = it.p; row < to; row++) {
      const list = it.lists.from(it.rowStart[row]);
      const target = it.holders.from(it.hostRow(row) * p);
      for (let position = 0; position < p; position++) target[position] = it.hostColumn(list[position]);
    }
  });
  return marking.holders;
}
