import fc from "fast-check";
import { expect, test } from "vitest";
import {
  analyzeClass,
  classTables,
  enumerateClass,
  galeRyser,
  Matrix,
  randomMember,
  verifyClass,
} from "../../../src/entries/index.js";
import { expectError, expectInvalid, expectValid, forAll, lopsided } from "../../support/cases.js";
import { allMatrices, brutePi, sum, transpose } from "../../support/oracles.js";

const sumsOf = (rows) => [rows.map(sum), transpose(rows).map(sum)];
const isFalling = (sums) => sums.every((value, place) => place === 0 || sums[place - 1] >= value);

/** Every class of a shape, with its members. */
function classesOf(m, n, keep = (_sums) => true) {
  const classes = new Map();
  for (const rows of allMatrices(m, n)) {
    const key = JSON.stringify(sumsOf(rows));
    if (sumsOf(rows).every(keep)) classes.set(key, [...(classes.get(key) ?? []), rows]);
  }
  return [...classes].map(([key, members]) => ({ sums: JSON.parse(key), members }));
}

const SMALL = [...classesOf(3, 3), ...classesOf(4, 2), ...classesOf(3, 5, isFalling), ...classesOf(4, 4, isFalling)];

test("the least and largest π match enumeration, and the witnesses attain them", () => {
  for (const { sums, members } of SMALL) {
    const values = members.map(brutePi);
    const result = analyzeClass(...sums, { witness: true });
    expect([result.min, result.max]).toEqual([Math.min(...values), Math.max(...values)]);
    expect([result.minWitness, result.maxWitness].map((rows) => [sumsOf(rows), brutePi(rows)])).toEqual([
      [sums, result.min],
      [sums, result.max],
    ]);
  }
});

test("witnesses of larger classes attain the formulas", () => {
  for (let seed = 0; seed < 60; seed++) {
    const sums = sumsOf(lopsided(seed, 8 + (seed % 17), seed % 2 ? 8 + (seed % 17) : 20, 0.3 + (seed % 7) / 10));
    expectValid(verifyClass(analyzeClass(...sums, { witness: true })));
  }
});

test("t and H mean what section 5 says", () => {
  for (const { sums, members } of SMALL.filter((entry) => entry.sums.every(isFalling))) {
    const { t, psi, phi, H } = classTables(...sums);
    const zeros = (rows, e, f) => e * f - sum(rows.slice(0, e).flatMap((row) => row.slice(0, f)));
    const table = (cell) => t.map((row, e) => row.map((_, f) => cell(e, f)));
    expect(t).toEqual(
      table((e, f) => zeros(members[0], e, f) + sum(members[0].slice(e).flatMap((row) => row.slice(f)))),
    );
    expect(H).toEqual(table((e, f) => Math.max(...members.map((rows) => zeros(rows, e, f)))));
    expect(H).toEqual(table((e, f) => Math.min(psi[e][f], phi[e][f])));
  }
});

test("enumeration lists each member once", () => {
  for (const { sums, members } of SMALL) {
    expect(Array.from(enumerateClass(...sums), (member) => member.toRows().join()).sort()).toEqual(
      members.map(String).sort(),
    );
  }
});

test("the few members of a large class are found without trying every row", () => {
  // A staircase is alone in its class. A frame of ones around a 2 × 2 permutation has two members.
  const sums = Array.from({ length: 20 }, (_, line) => 20 - line);
  expect([...enumerateClass(sums, sums)].length).toBe(1);
  const framed = [...Array(9).fill(20), 10, 10, ...Array(9).fill(9)];
  expect([...enumerateClass(framed, framed)].length).toBe(2);
});

test("Gale–Ryser gives a member or a true violation", () => {
  const sums = fc.array(fc.nat(4), { minLength: 1, maxLength: 4 });
  return forAll(
    fc.tuple(sums, sums),
    ([rows, columns]) => {
      const { exists, member, violation } = galeRyser(rows, columns);
      if (exists) return expect([member.rowSums(), member.columnSums()]).toEqual([rows, columns]);
      const [own, across] = violation.side === "rows" ? [rows, columns] : [columns, rows];
      expect(violation.needed).toBe(sum(violation.lines.map((line) => own[line])));
      expect(violation.available).toBe(sum(across.map((value) => Math.min(value, violation.lines.length))));
      expect(violation.needed).toBeGreaterThan(violation.available);
    },
    2000,
  );
});

test("random members keep the sums, repeat with their seed, and are spread evenly", () => {
  const sums = sumsOf(lopsided(1, 20, 30));
  const member = randomMember(...sums, { seed: 9 });
  expect([member.rowSums(), member.columnSums()]).toEqual(sums);
  expect(randomMember(...sums, { seed: 9 })).toEqual(member);
  const tally = new Map();
  for (let seed = 0; seed < 1000; seed++) {
    const key = String(randomMember([2, 1, 1], [2, 1, 1], { seed }).toRows());
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }
  expect([...tally.values()].map((count) => Math.abs(count - 200) < 45)).toEqual(Array(5).fill(true));
});

test("the checker rejects a witness that is not one", () => {
  const result = analyzeClass([2, 2, 1, 1], [2, 2, 1, 1], { witness: true });
  expectInvalid(verifyClass({ ...result, max: 2 }), /its witness has π = 1/);
  expectInvalid(verifyClass({ ...result, maxWitness: result.minWitness }), /maxProof/);
  expectInvalid(verifyClass({ ...result, minWitness: Matrix.fromPairs(4, 4, []).toRows() }), /sums/);
  expectInvalid(verifyClass({ ...analyzeClass([1], [1]), min: 0 }), /the formulas give 1/);
});

test.each([
  [() => analyzeClass([2, 2], [2, 1]), "EMPTY_CLASS", /add up to 4 .* to 3/],
  [() => analyzeClass([2, 2, 0], [3, 1, 0]), "EMPTY_CLASS", /2 largest rows need 4 ones.* only 3/],
  [() => analyzeClass([1, -1], [0]), "INVALID_INPUT", /row sum 2 is -1/],
  [() => analyzeClass([], []), "EMPTY_MATRIX", /0 × 0/],
  [() => analyzeClass(Array(3000).fill(1), Array(3000).fill(1)), "LIMIT_EXCEEDED", /cells in a class/],
  [() => enumerateClass(Array(30).fill(1), Array(30).fill(1)), "LIMIT_EXCEEDED", /to enumerate/],
])("bad input %#", expectError);
