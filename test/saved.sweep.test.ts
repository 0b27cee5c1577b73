// The runs in `saved` were begun by earlier releases. They must resume in every later one.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mergeRecords, readRecords, runExperiment } from "../src/entries/lab.js";
import { report } from "../src/entries/report.js";
import { expectError } from "./support/cases.js";
import { parsedLines, ROOT, workspace } from "./support/cli.js";

const { folder, path, output, read, write } = workspace();
cpSync(join(ROOT, "test/saved"), folder, { recursive: true });

test("a saved spec gives the same trials, and resumes its saved run", () => {
  expect(parsedLines(output("experiment experiment-1.json"))).toMatchObject(parsedLines(read("trial-1.jsonl")));
  expect(output("experiment experiment-1.json -o trial-1.csv")).toMatch(/6 trials, 0 of them new/);
});

const spec = JSON.parse(read("experiment-1.json"));
const essence = (records) =>
  records.map(({ parameters, trial, seed, measures }) => JSON.stringify([parameters, trial, seed, measures])).sort();

test.each(["jsonl", "csv"])("a run saved as %s resumes from a cut, and extends again and again", async (format) => {
  const saved = read(`trial-1.${format}`);
  const file = path(`run.${format}`);
  write(`run.${format}`, saved.slice(0, saved.length / 2));
  expect(essence(await runExperiment({ ...spec, trials: 4 }, { output: file }))).toHaveLength(8);

  write(`run.${format}`, saved);
  for (const larger of [
    { ...spec, grid: { ...spec.grid, n: [4, 6, 9] } },
    { ...spec, grid: { ...spec.grid, n: [4, 6, 9] }, trials: 5 },
  ])
    expect(essence(await runExperiment(larger, { output: file }))).toEqual(essence(await runExperiment(larger)));
  expect(read(`run.${format}`).startsWith(saved)).toBe(true);
  expect(await report((await readRecords([file])).records)).toMatch(
    format === "csv" ? /; 15 trials/ : /; 15 trials.*An earlier release ran 6 of the trials/,
  );

  write(`run.${format}`, saved);
  await expectError(
    () => runExperiment({ ...spec, solver: "dinic" }, { output: file }),
    "INVALID_INPUT",
    /another .*solver/,
  );
});

test("a saved shard merges with a new one", async () => {
  const saved = parsedLines(read("trial-1.jsonl"));
  const merged = mergeRecords([...saved.slice(0, 4), ...(await runExperiment(spec, { shard: "1/2" })), saved[5]]);
  expect(merged).toMatchObject(saved);
});

test("a saved run on networks goes on with the engine that was the default then", async () => {
  const saved = JSON.parse(read("experiment-1-networks.json"));
  const records = await runExperiment(saved, { output: path("trial-1-networks.jsonl") });
  expect(records.map(({ solver }) => solver)).toEqual([undefined, "pseudoflow", undefined]);
});

test("records with solvers, labels and samples open whole, and their run resumes", () => {
  const files = ["trial-1-solvers.jsonl", "measurement-1-samples.jsonl"];
  expect(parsedLines(output(`report ${files.join(" ")} --to jsonl`))).toEqual(parsedLines(files.map(read).join("")));
  expect(output("experiment experiment-1-solvers.json -o trial-1-solvers.jsonl")).toMatch(/8 trials, 0 of them new/);
});
