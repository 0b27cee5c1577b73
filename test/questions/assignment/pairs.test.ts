import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { range } from "../../../src/base/arrays.js";
import { Random } from "../../../src/base/random.js";
import { assign, CostTable, verifyAssignment } from "../../../src/entries/index.js";
import { expectError, expectValid, forAll, gridsOf } from "../../support/cases.js";
import { sum } from "../../support/oracles.js";
import { allPlans, costOf, largest } from "../../support/plans.js";

const cell = fc.oneof({ arbitrary: fc.noBias(fc.integer({ min: -6, max: 9 })), weight: 3 }, fc.constant(null));
const tables = fc.noBias(gridsOf(cell, 4));
const ones = (lines) => lines.map(() => 1);
const negated = (costs) => costs.map((row) => row.map((cost) => cost && -cost));

/** The same costs as numbers, and as text that is a third of them, which takes the path for exact lists. */
const FORMS = [
  [(costs) => costs, 1],
  [(costs) => costs.map((row) => row.map((cost) => (cost === null ? null : `${cost}/3`))), 3],
];
const numberIn = (text) => text.split("/").reduce((top, bottom) => top / bottom);

const questions = fc.record({
  costs: tables,
  form: fc.constantFrom(...FORMS),
  maximize: fc.boolean(),
  side: fc.constantFrom(undefined, "places", "rowPlaces"),
  counts: fc.array(fc.nat(2), { minLength: 4, maxLength: 4 }),
});

/** Solves a question with further options, checks the proof, and returns the answer as one that minimises `costs`. */
function solved({ costs, form: [write, scale], maximize, side, counts }, options) {
  const table = write(maximize ? negated(costs) : costs);
  const supplies = side === "rowPlaces" ? counts.slice(0, costs.length) : ones(costs);
  const demands = side === "places" ? counts.slice(0, costs[0].length) : ones(costs[0]);
  const places = side && { [side]: side === "places" ? demands : supplies };
  const result = assign(table, { maximize, ...places, ...options });
  expectValid(verifyAssignment(table, JSON.parse(JSON.stringify(result))));
  const read = (text) => text && Math.round(numberIn(text) * scale * (maximize ? -1 : 1)) + 0;
  const answer = { ...result, total: read(result.total), bottleneck: read(result.bottleneck) };
  return { answer, read, plans: allPlans(costs, supplies, demands), full: Math.min(sum(supplies), sum(demands)) };
}

describe.each(["auto", "simplex"])("with the engine %s", (engine) => {
  test("partial makes the most pairs at the least total", () =>
    forAll(
      questions,
      (question) => {
        const { answer, plans } = solved(question, { partial: true, engine });
        const most = largest(plans);
        expect([answer.pairs.length, answer.total]).toEqual([
          most[0].length,
          Math.min(...most.map((plan) => costOf(question.costs, plan))),
        ]);
      },
      100,
    ));

  test("a threshold gives the least sum of cost − threshold", () =>
    forAll(
      fc.tuple(questions, fc.integer({ min: -14, max: 20 })),
      ([question, halves]) => {
        const threshold = `${question.maximize ? -halves : halves}/${2 * question.form[1]}`;
        const { answer, plans } = solved(question, { threshold, engine });
        const net = (plan) => costOf(question.costs, plan) - (plan.length * halves) / 2;
        expect(net(answer.pairs) + 0).toBe(Math.min(...plans.map(net)) + 0);
      },
      100,
    ));

  test("the bottleneck is the least dearest cell, and then comes the total", () =>
    forAll(
      fc.tuple(questions, fc.boolean()),
      ([question, partial]) => {
        const { costs } = question;
        const { answer, plans, full } = solved(question, { bottleneck: true, partial, engine });
        const most = largest(plans);
        expect(answer.feasible).toBe(partial || most[0].length === full);
        if (!answer.feasible || most[0].length === 0) return;
        const dearest = (plan) => Math.max(...plan.map(([row, column]) => costs[row][column]));
        const bottleneck = Math.min(...most.map(dearest));
        const totals = most.filter((plan) => dearest(plan) === bottleneck).map((plan) => costOf(costs, plan));
        expect(answer).toMatchObject({ bottleneck, total: Math.min(...totals) });
      },
      120,
    ));
});

test("the K best are those of enumeration, also where there are fewer", () =>
  forAll(fc.tuple(questions, fc.integer({ min: 1, max: 12 })), ([question, best]) => {
    const { answer, read, plans, full } = solved({ ...question, side: undefined }, { best });
    const totals = plans.filter(({ length }) => length === full).map((plan) => costOf(question.costs, plan));
    expect(answer.alternatives.map(({ total }) => read(total))).toEqual(totals.sort((a, b) => a - b).slice(0, best));
  }));

test("a list of the best that skips one is refuted unless it is as good", () =>
  forAll(fc.tuple(tables, fc.integer({ min: 3, max: 12 }), fc.nat()), ([costs, best, skip]) => {
    const result = assign(costs, { best });
    const { alternatives } = result;
    if (alternatives.length < 3) return;
    const skipped = 1 + (skip % (alternatives.length - 1));
    const shorter = { ...result, alternatives: alternatives.toSpliced(skipped, 1) };
    const isAsGood = Number(alternatives[skipped].total) >= Number(shorter.alternatives.at(-1).total);
    expect(verifyAssignment(costs, { ...shorter, best: alternatives.length - 1 }).valid).toBe(isAsGood);
    expect(verifyAssignment(costs, shorter).valid).toBe(false);
  }));

test("the bottleneck tells apart costs that are one double", () => {
  const [low, high] = ["1.00000000000000000001", "1.00000000000000000002"];
  const costs = [
    [high, low],
    [low, -5],
  ];
  const result = assign(costs, { bottleneck: true });
  expect(result).toMatchObject({ bottleneck: low, permutations: [[1, 0]] });
  expectValid(verifyAssignment(costs, result));
});

test("a threshold that lets every pair through is the same as partial", () => {
  expect(
    assign(
      [
        [1, null],
        [2, null],
      ],
      { threshold: Infinity },
    ),
  ).toMatchObject({ partial: true, pairs: [[0, 0]] });
});

describe("a tight threshold on long decimals", () => {
  test("needs the digits of few cells", () => {
    const random = new Random(3);
    const table = CostTable.fromRows(range(120).map(() => range(120).map(() => random.fraction())));
    const costAt = vi.spyOn(CostTable.prototype, "costAt");
    const result = assign(table, { threshold: 0.003 });
    const asked = costAt.mock.calls.length;
    costAt.mockRestore();
    expect(result.pairs.length).toBeGreaterThan(20);
    expect(asked).toBeLessThan(1000);
    expectValid(verifyAssignment(table, result));
  });

  test.each([1, -1])("still parts the cells that share its double, with the sign %i", (sign) => {
    const [threshold, under, over] = ["3", "29999999999999999999", "30000000000000000001"].map(
      (digits) => `${sign < 0 ? "-" : ""}0.${digits}`,
    );
    const costs = [
      [over, sign],
      [sign, under],
    ];
    expect(assign(costs, { threshold, maximize: sign < 0 })).toMatchObject({ pairs: [[1, 1]], total: under });
  });
});

test.each([
  [{ rounds: 2, partial: true }, /rounds and partial do not go together/],
  [{ rounds: "all", best: 2 }, /rounds and best/],
  [{ best: 2, places: 2 }, /best and places/],
  [{ best: 2, bottleneck: true }, /best and bottleneck/],
  [{ threshold: 0, bottleneck: true }, /threshold and bottleneck/],
  [{ places: 2, rowPlaces: 2 }, /places and rowPlaces/],
  [{ places: [1] }, /places has 1 entry, but the table has 2 columns/],
  [{ places: [1, -1] }, /places\[1\] must be a whole number/],
  [{ places: 0 }, /places must be a whole number from 1/],
  [{ best: 0 }, /best must be a whole number from 1/],
  [{ threshold: "dear" }, /threshold must be a finite number, not "dear"/],
  [{ threshold: Number.NaN }, /threshold must be a finite number/],
])("refuses %o", (options, message) => expectError(() => assign([[1, 2]], options), "INVALID_OPTION", message));
