import fc from "fast-check";
import { expect, test } from "vitest";
import { expectError, forAll, gridsOf } from "../support/cases.js";
import { amountsOf, costsOf, harwellBoeing, patternOf } from "../support/matrix-files.js";

const file = (sizes, formats, body, counts = "3 1 1 1") =>
  `Title, with a comma\n ${counts}\n${sizes}\n${formats}\n${body}\n`;

test("writing and then reading gives the same matrix", () =>
  forAll(gridsOf(fc.oneof(fc.constant(0), fc.nat(999)), 6), async (rows) =>
    expect(await amountsOf(harwellBoeing(rows))).toEqual(rows),
  ));

test.each([
  ["(1P,2D12.4)", "  1.5000D+00 -2.5000D-01"],
  ["(2e10.4)", "0.1500E+01-.2500E+00"],
  ["(2E12.4)", "  0.1500E 01 -0.2500E 00"],
  ["(2(1X,ES9.1E3))", "  1.5+000   -2.5-001"],
  ["(2F4.2)", " 150 -25"],
  ["(1P2F6.1)", "  15.0  -2.5"],
  ["(3E25.16)", "1.5E+00-2.5E-01"],
  ["(G12.5)", "1.5\n-0.25"],
])("values in the format %s", async (format, values) =>
  expect(await costsOf(file("RRA 2 1 2 0", `(2I1) (2I1) ${format}`, `13\n12\n${values}`))).toEqual([[1.5], [-0.25]]),
);

test("a triangle is mirrored, and right-hand sides are passed over", async () => {
  expect(await costsOf(file("iza 2 2 1 0", "(3I2) (3I2) (3I2)", " 1 2 2\n 2\n 1"))).toEqual([
    [null, -1],
    [1, null],
  ]);
  const complex = file(
    "CHA 2 2 2 0",
    "(3I2) (3I2) (4F3.0) (4F3.0)",
    "F 1 0\n 1 3 3\n 1 2\n 0. 0. 0. 1.\n 1. 1.",
    "4 1 1 1 1",
  );
  expect(await patternOf(complex)).toMatchObject({ bits: "01 10", notes: expect.stringMatching("right-hand sides") });
});

test("finite elements are added up", async () =>
  expect(await amountsOf(file("RSE 3 2 4 6", "(4I2) (4I2) (6F3.0)", " 1 3 5\n 1 2 2 3\n 1. 2. 3. 4. 5. 6."))).toEqual([
    [1, 2, 0],
    [2, 7, 5],
    [0, 5, 6],
  ]));

test.each([
  ["PUA 2 2 2 0", " 1 2 3\n 1 3", "INDEX_OUT_OF_RANGE", /line 6: "3" among the row indices/],
  ["PUA 2 2 2 0", " 1 3 2\n 1 2", "MALFORMED_FILE", /line 5: the column pointers must rise/],
  ["PUA 2 2 2 0", " 1 2 3\n 1", "MALFORMED_FILE", /ends after 1 of its 2 row indices/],
  ["PSA 2 3 2 0", "", "MALFORMED_FILE", /must be square/],
  ["XUA 2 2 2 0", "", "MALFORMED_FILE", /"XUA" is not a type/],
  ["PUA 99999 99999 999999999 0", "", "LIMIT_EXCEEDED", /line 3: 999,999,999 entries/],
  ["PUA 99999 99999 9999999 0", "", "MALFORMED_FILE", /too short/],
])("%s with %j is refused", (sizes, body, code, message) =>
  expectError(() => patternOf(file(sizes, "(9I2) (9I2)", body)), code, message),
);
