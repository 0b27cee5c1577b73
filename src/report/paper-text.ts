import { counted, grouped } from "../base/text.js";
import type { Matrix } from "../matrix/matrix.js";
import type { ClassResult, FewestResult } from "../verify/results.js";
import { explainDemand, nounFor } from "./explain.js";
import { TRANSPOSED } from "./packing-text.js";
import { roundsText } from "./rounds.js";
import { type Extent, wrapped } from "./terminal.js";

export function* fewestText(matrix: Matrix, result: FewestResult, extent: Extent): Generator<string> {
  const { lower, upper, pi, proven, permutations } = result;
  yield proven
    ? `\nfewest = ${upper} (proven), where π = ${pi}\n`
    : `\n${lower} ≤ fewest ≤ ${upper} (not proven: the time ran out; --time-limit gives more), where π = ${pi}\n`;
  if (result.transposed) yield `${TRANSPOSED}\n`;
  yield* roundsText(matrix, permutations, extent);
  const { sentences, isLine } = explainDemand(matrix, result.zeroMinor, extent.names);
  const after = upper > 0 ? ` left after ${counted(upper, nounFor(matrix))}` : "";
  yield `\n${wrapped(`Why does none remain? ${sentences}${isLine ? ", which" : ". That minor"} has no ones${after}.`)}`;
}

export function* gridText(rows: readonly (readonly number[])[], extent: Extent): Generator<string> {
  const [height, width] = [2 * extent.rows, 8 * extent.columns];
  for (const row of rows.slice(0, height)) yield `${row.slice(0, width).join(" ")}\n`;
  if (rows.length > height || rows[0].length > width) yield "… --all shows everything\n";
}

export function* classText(result: ClassResult, extent: Extent): Generator<string> {
  const { rowSums, columnSums, min, max, attainedAt } = result;
  yield `Among the ${grouped(rowSums.length)} × ${grouped(columnSums.length)} matrices with these sums${result.transposed ? ", solved as their transposes" : ""}:\n`;
  yield `least π = ${min}, by (5.11) at e′ = ${attainedAt.e}, f′ = ${attainedAt.f}\nlargest π = ${max}\n`;
  for (const [witness, pi, end] of [
    [result.minWitness, min, "least"],
    [result.maxWitness, max, "largest"],
  ] as const) {
    if (!witness) continue;
    yield `\nA member with the ${end}, π = ${pi}:\n`;
    yield* gridText(witness, extent);
  }
}
