// Networks as other programs write them, and published road networks.
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { referenceLines, referencePath } from "../support/reference.js";

const entriesOf = (folder) =>
  referenceLines(folder, "manifest.jsonl").map((entry) => ({ ...entry, path: referencePath(folder, entry.file) }));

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
