import { Fraction } from "fraction.js";
import { decimalText, powerOfTen } from "../base/decimal.js";
import { counted, grouped } from "../base/text.js";
import type { Matrix } from "../matrix/matrix.js";
import { demandOf } from "../matrix/orientation.js";
import type { ClassResult, FewestResult, WeightedPacking } from "../verify/results.js";
import { explainDemand, nounFor } from "./explain.js";
import { TRANSPOSED } from "./packing-text.js";
import { roundsText } from "./rounds.js";
import { aligned, type Extent, lineName, wrapped } from "./terminal.js";

const DIGITS = 10;

/** "7/3 ≈ 2.333333333", at any magnitude. */
function withDecimal(exact: string): string {
  const { n, d } = new Fraction(exact);
  if (d === 1n) return exact;
  const places = Math.max(2, DIGITS - String(n).length + String(d).length - 1);
  const units = n * powerOfTen(places);
  return `${exact} ${units % d === 0n ? "=" : "≈"} ${decimalText((2n * units + d) / (2n * d), places)}`;
}

export function* weightedText(pattern: Matrix, result: WeightedPacking, extent: Extent): Generator<string> {
  const { value, terms, critical, transposed } = result;
  yield `\nvalue = ${withDecimal(value)}\n`;
  if (transposed) yield `${TRANSPOSED}\n`;
  if (terms?.length) {
    const [side, across] = transposed ? (["column", "row"] as const) : (["row", "column"] as const);
    const lines = Math.min(pattern.rows, pattern.columns);
    const names = (permutation: number[], of: typeof side): string[] =>
      permutation.slice(0, extent.columns).map((line) => lineName(pattern, of, line));
    const header = ["weight", ...names([...terms[0].permutation.keys()], side).map((name) => `${side} ${name}`)];
    yield `\n${counted(terms.length, "term")}, heaviest first:\n`;
    yield* aligned(
      () => [
        header,
        ...terms
          .slice(0, extent.rows)
          .map(({ weight, permutation }) => [withDecimal(weight), ...names(permutation, across)]),
      ],
      2 * extent.width,
    );
    if (terms.length > extent.rows || lines > extent.columns) yield "… --all shows everything\n";
  }
  const { sentences, isLine } = explainDemand(pattern, critical, extent.names);
  const demand = demandOf(critical, pattern);
  const share =
    demand > 1 ? `; divided by ${grouped(demand)}${result.integer ? " and rounded down" : ""}, that is ${value}` : "";
  const sum = `${isLine ? ", whose" : ". That minor's"} entries add up to ${critical.sum}${share}`;
  yield `\n${wrapped(`Why no more? ${sentences}${sum}.`)}`;
}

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
