// Minimum-cost flows with published answers, which are not part of this repository. PERMFLOW_DATA names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { costEngineNames } from "../../src/flow/cheapest/engines.js";
import { solveCostNetwork } from "../../src/flow/cheapest/solve.js";
import { readCostProblem } from "../../src/formats/network/read.js";
import { checkMinimumCost } from "../../src/verify/cheapest.js";
import { judge } from "../../src/verify/verdict.js";
import { expectValid } from "../support/cases.js";

const DATA = process.env.PERMFLOW_DATA;
if (!DATA) throw new Error("set PERMFLOW_DATA to the folder of the reference data");

const contentOf = (name) => readFileSync(join(DATA, "costs", name), "utf8");
const entries = contentOf("manifest.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

describe.each(costEngineNames)("%s", (engine) => {
  test.each(entries)("$file", async ({ file, feasible, cost }) => {
    const problem = await readCostProblem(contentOf(file), {});
    const result = solveCostNetwork(problem, { engine });
    expect({ feasible: result.feasible, cost: result.cost }).toEqual({ feasible, cost });
    expectValid(judge(() => checkMinimumCost(problem, result)));
  });
});
