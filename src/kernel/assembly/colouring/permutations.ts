import { Ints } from "../arrays";
import { colourEdges } from "./colour";
import { Binning } from "./regular";

/**
 * Splits a selection, p columns for each row in turn with no column more than p times, into p permutations, which
 * replace it one after the other.
 */
export function splitSelection(selection: Ints, rows: i32, columns: i32, p: i32): void {
  if (rows === columns) {
    colourEdges(selection, rows, p);
    return;
  }
  const binning = new Binning(selection, rows, columns, p);
  colourEdges(binning.edges, binning.bins, p);
  binning.restoreColumns();
  for (let colour = 0; colour < p; colour++) {
    selection.from(colour * rows).copy(binning.edges.from(colour * binning.bins), rows);
  }
}
