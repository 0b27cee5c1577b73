import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { MAIN, workspace } from "../support/cli.js";

const { folder, write, output } = workspace();

test("shards run by GNU parallel merge into one run", () => {
  write(
    "spec.json",
    JSON.stringify({
      family: "threshold",
      grid: { n: 50, c: [0, 2] },
      trials: 25,
      seed: 7,
      measures: ["pi>=1", "ones"],
    }),
  );
  const command = [
    process.execPath,
    MAIN,
    ..."experiment spec.json --shard {}/3 --workers 1 -o part-{}.jsonl".split(" "),
  ];
  const { status, stderr, error } = spawnSync("parallel", ["--quote", ...command, ":::", "1", "2", "3"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(status, `${error ?? stderr}`).toBe(0);
  expect(output("report part-1.jsonl part-2.jsonl part-3.jsonl --to jsonl")).toBe(output("experiment spec.json"));
});
