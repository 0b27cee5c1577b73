// Matrices and tables of the kinds that users of other tools report.
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { referenceLines, referencePath } from "../support/reference.js";

const reported = (name) => referencePath("reported", name);
const entries = referenceLines("reported", "manifest.jsonl").filter(({ command }) => command !== "maxflow");
const { json, refuses } = workspace();

test.each(entries)("$file", ({ file, command, flags, expect: expected }) => {
  const args = [command, reported(file), ...flags];
  if (expected === "refusal") refuses(args, /item \d+: /);
  else expect(json(args)).toMatchObject(expected);
});
