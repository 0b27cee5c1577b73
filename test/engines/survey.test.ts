import { expect, test } from "vitest";
import { range, sumOf } from "../../src/base/arrays.js";
import { Random } from "../../src/base/random.js";
import { survey } from "../../src/engines/network/survey.js";

test.each([0, 1, 2, 7, 2047, 2048, 2049, 5001])("the survey of %i values agrees with plain loops", (length) => {
  const random = new Random(length);
  for (const kinds of [
    [0, 1],
    [-3, 2, Infinity],
    [0.5, -Infinity, 1, 7],
  ]) {
    const values = range(length).map(() => kinds[random.below(kinds.length)]);
    const count = (holds) => values.filter(holds).length;
    expect(survey(Float64Array.from(values))).toEqual({
      sum: sumOf(values.filter(Number.isFinite).map(Math.abs)),
      largest: Math.max(0, ...values.map(Math.abs)),
      infinite: count((value) => !Number.isFinite(value)),
      negatives: count((value) => value < 0),
      positives: count((value) => value > 0),
      aboveOne: count((value) => value > 1),
      whole: !values.includes(0.5),
    });
  }
});
