import { PermflowError } from "../base/errors.js";
import { show } from "../base/text.js";
import type { NamedArcs } from "../flow/network/problem.js";

/** Reads a degree, or a range `[least, most]`, for each node. */
export function degreeRanges({ nodeName }: NamedArcs, values: ArrayLike<unknown>): { least: number[]; most: number[] } {
  const ranges = Array.from(values, (value, node) => {
    const [least, most] = Array.isArray(value) && value.length === 2 ? value : [value, value];
    if (Number.isSafeInteger(least) && least >= 0 && (Number.isInteger(most) || most === Infinity) && most >= least) {
      return [least as number, most as number];
    }
    const cause = `is ${show(value)}, not a whole number or a range [least, most]`;
    throw new PermflowError("INVALID_INPUT", `the degree of node ${show(nodeName(node))} ${cause}`);
  });
  return { least: ranges.map(([least]) => least), most: ranges.map(([, most]) => most) };
}
