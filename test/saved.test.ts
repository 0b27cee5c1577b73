// The files in `saved` were written by the release that brought in each format. They must open in every later one.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "./support/cli.js";

const { folder, output, json, read } = workspace();
cpSync(join(ROOT, "test/saved"), folder, { recursive: true });

test.each([
  ["matrix-1.json", "packing-1.json"],
  ["matrix-1.json", "weighted-1.json"],
  ["matrix-1.json", "class-1.json"],
  ["matrix-1.json", "fewest-1.json"],
  ["network.max", "flow-1.json"],
])("%s and %s still verify", (input, result) => expect(output(`verify ${input} ${result}`)).toMatch(/^valid/));

test("a saved matrix keeps its labels", () => {
  expect(json("solve matrix-1.json")).toMatchObject({
    ones: 9,
    rowLabels: ["Ann", "Bob", "Cy"],
    columnLabels: ["Bar", "Cook", "Door", "Till"],
  });
});

test("saved records open whole", () => {
  const parsed = (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  expect(parsed(output("report trial-1.csv measurement-1.jsonl --to jsonl"))).toEqual(
    parsed(read("trial-1.jsonl") + read("measurement-1.jsonl")),
  );
});

test("what --json printed opens too", () =>
  expect(output("report records-1.json --to jsonl")).toBe(read("trial-1.jsonl")));

test("a saved spec gives the same trials, and resumes its saved run", () => {
  expect(output("experiment experiment-1.json")).toBe(read("trial-1.jsonl"));
  expect(output("experiment experiment-1.json -o trial-1.csv")).toMatch(/6 trials, 0 of them new/);
});
