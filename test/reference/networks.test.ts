// Networks as other programs write them, and published road networks. PERMFLOW_DATA names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";

const DATA = process.env.PERMFLOW_DATA;
if (!DATA) throw new Error("set PERMFLOW_DATA to the folder of the reference data");

const entriesOf = (folder) =>
  readFileSync(join(DATA, folder, "manifest.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .map((entry) => ({ ...entry, path: join(DATA, folder, entry.file) }));

const reported = entriesOf("reported").filter(({ command }) => command === "maxflow");
const roads = entriesOf("roads").map(({ source, sink, value, ...entry }) => ({
  ...entry,
  flags: ["--source", String(source), "--sink", String(sink)],
  expect: { value },
}));

const { json, output, write } = workspace();

test.each([...reported, ...roads])("$file is solved, verified and converted", ({ path, flags, expect: expected }) => {
  const result = json(["maxflow", path, ...flags]);
  expect(result).toMatchObject(expected);
  write("result.json", JSON.stringify(result));
  expect(output(["verify", path, "result.json"])).toMatch(/^valid/);
  expect(json("maxflow -", output(["convert", path, "--to", "graphml", ...flags]))).toMatchObject(expected);
});
