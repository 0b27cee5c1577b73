// The files in `saved` were written by the release that brought in each format. They must open in every later one.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parsedLines, ROOT, workspace } from "./support/cli.js";

const { folder, output, json, read } = workspace();
cpSync(join(ROOT, "test/saved"), folder, { recursive: true });

test.each([
  ["matrix-1.json", "packing-1.json"],
  ["matrix-1.json", "weighted-1.json"],
  ["matrix-1.json", "class-1.json"],
  ["matrix-1.json", "fewest-1.json"],
  ["network.max", "flow-1.json"],
  ["network.cut", "cut-1.json"],
  ["network.cut", "cut-tree-1.json"],
  ["network.cut", "connectivity-1.json"],
  ["network.cut", "connectivity-1-paths.json"],
  ["network.max", "flow-1-cuts.json"],
  ["matrix-1.json", "matching-1.json"],
  ["network.min", "mincost-1.json"],
  ["costs.csv", "assignment-1.json"],
  ["costs.csv", "assignment-1-pairs.json"],
  ["costs.csv", "assignment-1-best.json"],
  ["tableau.csv", "transport-1.json"],
  ["projects.csv", "closure-1.json"],
  ["friends.txt", "densest-1.json"],
  ["lessons.csv", "colouring-1.json"],
])("%s and %s still verify", (input, result) => expect(output(`verify ${input} ${result}`)).toMatch(/^valid/));

test("a saved matrix keeps its labels", () => {
  expect(json("solve matrix-1.json")).toMatchObject({
    ones: 9,
    rowLabels: ["Ann", "Bob", "Cy"],
    columnLabels: ["Bar", "Cook", "Door", "Till"],
  });
});

test("saved records open whole", () => {
  expect(parsedLines(output("report trial-1.csv measurement-1.jsonl --to jsonl"))).toEqual(
    parsedLines(read("trial-1.jsonl") + read("measurement-1.jsonl")),
  );
});

test("what --json printed opens too", () =>
  expect(output("report records-1.json --to jsonl")).toBe(read("trial-1.jsonl")));
