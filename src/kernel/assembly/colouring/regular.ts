import { Ints, ints } from "../arrays";
import { countInto } from "../bipartite/columns";
import { INDICES, inSlices, LINES } from "../slices";

/**
 * A selection, p columns for each row with no column more than p times, made regular. Neighbouring columns share a
 * bin while their load fits in p, which leaves fewer than twice as many bins as rows; spare rows fill the bins up.
 * Edges at one bin get different colours, so those at one column do too.
 */
@unmanaged
export class Binning {
  /** The node that stands for each of the matrix's columns. */
  binOf: Ints;
  bins: i32 = 0;
  /** The regular graph, with `bins` nodes a side. Row r's bins start at `r × p`. */
  edges: Ints = changetype<Ints>(0);
  /** At first each bin's load. Later, for the row in hand, a stack of its positions in each bin. */
  perBin: Ints;
  below: Ints;

  constructor(
    readonly selection: Ints,
    readonly rows: i32,
    columns: i32,
    readonly p: i32,
  ) {
    this.binOf = ints(columns).fill(0, columns);
    this.perBin = ints(columns);
    this.below = ints(p);
    inSlices(this, rows * p, INDICES, countLoads);
    this.shareBins(columns);
    this.edges = ints(this.bins * p);
    inSlices(this, rows * p, INDICES, enterBins);
    for (let bin = 0, edge = rows * p; bin < this.bins; bin++) {
      for (let load = this.perBin[bin]; load < p; load++) this.edges[edge++] = bin;
    }
  }

  private shareBins(columns: i32): void {
    let bin = 0;
    for (let column = 0, load = 0; column < columns; column++) {
      load += this.binOf[column];
      if (load > this.p) {
        bin++;
        load = this.binOf[column];
      }
      this.perBin[bin] = load;
      this.binOf[column] = bin;
    }
    this.bins = bin + 1;
  }

  /** After the colouring, replaces each bin of a true row by one of the row's own columns in it, each once. */
  restoreColumns(): void {
    inSlices(this, this.rows, LINES, restoreRows);
  }
}

function countLoads(binning: Binning, from: i32, to: i32): void {
  countInto(binning.binOf, binning.selection.from(from), to - from);
}

function enterBins(binning: Binning, from: i32, to: i32): void {
  for (let edge = from; edge < to; edge++) binning.edges[edge] = binning.binOf[binning.selection[edge]];
}

function restoreRows(binning: Binning, from: i32, to: i32): void {
  const p = binning.p;
  const top = binning.perBin;
  const below = binning.below;
  for (let row = from; row < to; row++) {
    const chosen = binning.selection.from(row * p);
    for (let position = 0; position < p; position++) {
      const bin = binning.binOf[chosen[position]];
      below[position] = top[bin];
      top[bin] = position;
    }
    for (let colour = 0, place = row; colour < p; colour++, place += binning.bins) {
      const bin = binning.edges[place];
      binning.edges[place] = chosen[top[bin]];
      top[bin] = below[top[bin]];
    }
  }
}
