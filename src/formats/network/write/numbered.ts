// The formats that hold only numbers: DIMACS, and Matrix Market as a matrix of capacities.
import { PermflowError } from "../../../base/errors.js";
import { show } from "../../../base/text.js";
import { findAttribute } from "../attributes.js";
import { writeDimacs, writeDimacsCut, writeDimacsMin } from "../dimacs.js";
import type { NetworkFile } from "../network-file.js";
import { CAPACITIES, COSTS, capacitiesOf, costProblemOf, DEMANDS, LOWER_BOUNDS, SUPPLIES } from "../problems.js";
import { amountText } from "../values.js";
import { directionOf } from "./fields.js";

function noteLosses(file: NetworkFile, format: string, kept: readonly (string | undefined)[]): void {
  const lost = [...file.nodeAttributes.keys(), ...file.arcAttributes.keys()].filter((name) => !kept.includes(name));
  if (lost.length > 0) file.notes.push(`${format} cannot hold ${[...new Set(lost)].slice(0, 8).map(show).join(", ")}`);
  for (let node = 0; node < file.nodeCount; node++) {
    if (file.nodeName(node) === String(node + 1)) continue;
    file.notes.push(`${format} cannot hold the nodes' names; they are numbered from 1 in their order`);
    return;
  }
}

/** `p min` with costs or supplies, `p cut` for undirected edges without terminals, and otherwise `p max`. */
export function writeDimacsFile(file: NetworkFile): Iterable<string> {
  const found = [CAPACITIES, COSTS, LOWER_BOUNDS, SUPPLIES, DEMANDS].map((quantity) =>
    findAttribute({ ...file, notes: [] }, quantity, undefined),
  );
  const [capacity, cost, , supply, demand] = found;
  const hasEnds = file.sources.length + file.sinks.length > 0;
  const isMin =
    (supply ?? demand) !== undefined ? cost !== undefined : cost !== undefined && cost !== "weight" && !hasEnds;
  noteLosses(file, `this DIMACS problem`, isMin ? [...found, "terminal"] : [capacity, "terminal"]);
  if (!isMin && !hasEnds && directionOf(file) === "undirected")
    return writeDimacsCut({ ...file, capacities: capacitiesOf(file, {}) });
  if (directionOf(file) !== "directed") file.notes.push("each undirected edge was written as two opposite arcs");
  if (!isMin) return writeDimacs({ ...file, capacities: capacitiesOf(file, {}) });
  const problem = costProblemOf(file, {});
  const odd = file.twoWay?.findIndex(
    (flag, arc) => flag === 1 && (problem.lowerBounds.values[arc] !== 0 || problem.costs.values[arc] < 0),
  );
  if (odd === undefined || odd < 0) return writeDimacsMin(problem);
  const cause = `${file.arcName(odd)} is undirected and has a lower bound or a negative cost`;
  throw new PermflowError("INVALID_INPUT", `${cause}, which DIMACS cannot hold`);
}

/** Parallel arcs are repeated entries, which readers add up. */
export function* writeCapacityMatrix(file: NetworkFile): Generator<string> {
  const { nodeCount, tails, heads, twoWay } = file;
  const capacities = capacitiesOf(file, {});
  noteLosses(file, "a matrix", [findAttribute({ ...file, notes: [] }, CAPACITIES, undefined)]);
  const isMirrored = (arc: number): boolean => Boolean(twoWay?.[arc]) && tails[arc] !== heads[arc];
  const entries = tails.reduce((count, _, arc) => count + 1 + Number(isMirrored(arc)), 0);
  yield `%%MatrixMarket matrix coordinate real general\n${nodeCount} ${nodeCount} ${entries}\n`;
  for (let arc = 0; arc < tails.length; arc++) {
    yield `${tails[arc] + 1} ${heads[arc] + 1} ${amountText(capacities, arc)}\n`;
    if (isMirrored(arc)) yield `${heads[arc] + 1} ${tails[arc] + 1} ${amountText(capacities, arc)}\n`;
  }
}
