/** A bipartite multigraph with `size` nodes a side, all of one degree. Row r's columns start at `r × degree`. */
export interface Regular {
  readonly size: number;
  readonly degree: number;
  readonly edges: Int32Array;
  /** The node that stands for each of the matrix's columns. Absent if it is the column itself. */
  readonly binOf?: Int32Array;
}

/**
 * Makes a selection, p columns for each row with no column more than p times, regular. Neighbouring columns share a
 * bin while their load fits in p, which leaves fewer than twice as many bins as rows; spare rows fill the bins up.
 * Edges at one bin get different colours, so those at one column do too.
 */
export function regularise(selection: Int32Array, rows: number, columns: number): Regular {
  const degree = selection.length / rows;
  if (rows === columns) return { size: rows, degree, edges: selection };
  const binOf = new Int32Array(columns);
  for (let edge = 0; edge < selection.length; edge++) binOf[selection[edge]]++;
  const loads = [0];
  for (let column = 0; column < columns; column++) {
    if (loads[loads.length - 1] + binOf[column] > degree) loads.push(0);
    loads[loads.length - 1] += binOf[column];
    binOf[column] = loads.length - 1;
  }
  const edges = new Int32Array(loads.length * degree);
  for (let edge = 0; edge < selection.length; edge++) edges[edge] = binOf[selection[edge]];
  for (let bin = 0, edge = selection.length; bin < loads.length; bin++) {
    for (let load = loads[bin]; load < degree; load++) edges[edge++] = bin;
  }
  return { size: loads.length, degree, edges, binOf };
}
