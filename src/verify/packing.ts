import { counted, show } from "../base/text.js";
import { type Matrix, type MatrixInput, toMatrix } from "../matrix/matrix.js";
import { refuseEmpty } from "../matrix/shape.js";
import { MatrixCheck } from "./permutations.js";
import { countIn, fields, judge, listIn, need, type Verdict } from "./verdict.js";

/** Checks a result of `solve` in linear time, without trusting any solver. */
export function verify(input: MatrixInput, result: unknown): Verdict {
  const matrix = toMatrix(input);
  refuseEmpty(matrix);
  return judge(() => checkPacking(matrix, fields(result, "the result")));
}

export function checkPacking(matrix: Matrix, result: Record<string, unknown>): string {
  const check = new MatrixCheck(matrix, result);
  const pi = countIn(result.pi, "pi");
  const given = result.permutations === undefined ? undefined : listIn(result.permutations, "permutations");
  if (given) {
    need(given.length === pi, () => `pi is ${pi}, but the result lists ${counted(given.length, "permutation")}`);
    check.disjoint(given);
  }
  let ones = 0;
  const demand = check.minor(result.critical, "critical", () => ones++);
  const claimed = fields(result.critical, "critical").ones;
  need(claimed === ones, () => `the minor holds ${counted(ones, "one")}, not ${show(claimed)}`);
  const most = Math.floor(ones / demand);
  const sum = `⌊${ones} / ${demand}⌋ = ${most}`;
  need(most <= pi, () => `the minor proves too little: it allows ${sum} permutations, and pi is ${pi}`);
  need(
    given || pi === 0,
    () => `the result has no permutations, so it proves only π ≤ ${most}; solve without --value-only`,
  );
  return `π = ${pi}: ${counted(pi, "disjoint permutation")}, and a minor that allows ${sum}`;
}
