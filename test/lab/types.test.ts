import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../support/cli.js";

const { folder, path, write } = workspace();

const PROGRAM = `
import { maximumFlow } from "permflow/graph";
import { assertCorrect, type CrosscheckOptions, type CrosscheckResult, crosscheck, defineProblem } from "permflow/lab";

const first: CrosscheckResult = await crosscheck({ solver: (rows) => rows.length });
await crosscheck({ solver: async (rows) => BigInt(rows[0][0]) });
await crosscheck({ maxflow: true, solver: (graph, source, sink) => graph.outDegree(source) + sink.length });
await assertCorrect({ problem: "maxflow", solver: maximumFlow });
await crosscheck({ problem: "matching", solver: (rows) => rows.length, maxSize: 9 });
await crosscheck({ problem: "mincost", solver: (graph) => graph.getNodeAttribute("1", "supply") || "infeasible" });
await crosscheck({ problem: "mincut", solver: (graph) => graph.getEdgeAttribute("0", "weight") });
await crosscheck({ problem: "./mine.mjs", external: "./mine", answer: /= (.*)/ });

const asReleased = (options: CrosscheckOptions): Promise<CrosscheckResult> => crosscheck(options);
await asReleased({ maxflow: true, engine: "./engine.mjs", files: ["a.max"] });
const [task, expected]: ["pi" | "maxflow", number | undefined] = [first.task, first.finding?.expected];

const problem = defineProblem({
  name: "longest",
  generate: ({ size }, random) => ({ word: "a".repeat(size * random()) }),
  solvers: { length: ({ word }) => word.length },
  shrink: ({ word }) => [{ word: word.slice(1) }],
  measures: { share: ({ word }, answer) => answer / word.length },
});
const { counterexample } = await crosscheck({ problem, solver: ({ word }) => word.length });
console.log(task, expected, counterexample?.word.length);

// @ts-expect-error
await crosscheck({ solver: (rows) => rows.order });
// @ts-expect-error
await crosscheck({ solver: () => "3" });
`;

test("solvers and problems get their types under strict TypeScript", () => {
  mkdirSync(path("node_modules"));
  symlinkSync(ROOT, path("node_modules/permflow"));
  write("program.mts", PROGRAM);
  const flags = "--strict --noEmit --skipLibCheck --module nodenext --target es2023 program.mts".split(" ");
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [compiler, ...flags], { cwd: folder, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
