// Matrices and tables of the kinds that users of other tools report. PERMFLOW_DATA names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";

const DATA = process.env.PERMFLOW_DATA;
if (!DATA) throw new Error("set PERMFLOW_DATA to the folder of the reference data");

const reported = (name) => join(DATA, "reported", name);
const entries = readFileSync(reported("manifest.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ command }) => command !== "maxflow");
const { json, refuses } = workspace();

test.each(entries)("$file", ({ file, command, flags, expect: expected }) => {
  const args = [command, reported(file), ...flags];
  if (expected === "refusal") refuses(args, /item \d+: /);
  else expect(json(args)).toMatchObject(expected);
});
