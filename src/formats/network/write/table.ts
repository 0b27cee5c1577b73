import { flagsOf, positionsOf } from "../../../base/arrays.js";
import { csvLine } from "../../csv.js";
import type { NetworkFile } from "../network-file.js";
import { isNumber } from "../values.js";
import { arcFields, directionOf } from "./fields.js";

/** A list of arcs. Directions are in Gephi's `type` column if any arc lacks one, and a node without arcs has a line to itself. */
export function* writeArcTable(file: NetworkFile, delimiter: string): Generator<string> {
  const { nodeName, tails, heads, twoWay } = file;
  const typed = directionOf(file) !== "directed";
  const fields = arcFields(file, ["source", "target", ...(typed ? ["type"] : [])]);
  const header = ["source", "target", ...(typed ? ["type"] : []), ...fields.map(({ name }) => name)];
  const cell = (text: string | undefined): string => csvLine([text]).slice(0, -1);
  if (file.nodeAttributes.size + file.sources.length > 0)
    file.notes.push("a list of arcs cannot hold the terminals, or the nodes' attributes");
  yield csvLine(header, delimiter);
  for (let arc = 0; arc < tails.length; arc++) {
    const cells = [cell(nodeName(tails[arc])), cell(nodeName(heads[arc]))];
    if (typed) cells.push(twoWay?.[arc] ? "undirected" : "directed");
    // A negative number is no formula, and needs no guard.
    for (const { valueAt, textAt } of fields)
      cells.push(isNumber(valueAt(arc)) ? (textAt(arc) as string) : cell(textAt(arc)));
    yield `${cells.join(delimiter)}\n`;
  }
  const joined = flagsOf(tails, file.nodeCount);
  for (const head of heads) joined[head] = 1;
  for (const node of positionsOf(joined, false))
    yield `${cell(nodeName(node))}${delimiter.repeat(header.length - 1)}\n`;
}
