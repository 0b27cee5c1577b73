// How long a default cross-check of a fast, right C++ program takes. `--built` keeps the program from the last run.
import { spawnSync } from "node:child_process";
import { MAIN, median, OUT, Sheet, thrice } from "./support.js";

const PROGRAM = `${OUT}/lemon-solver`;
const RUNS = [["maxflow"], ["mincost"], ["mincost", "--decimals"], ["mincut"]];

function timed(program: string, args: readonly string[]): { seconds: number; stdout: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")}: ${stdout}${stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout };
}

if (!process.argv.includes("--built"))
  timed("g++", ["-std=c++17", "-O2", "-w", "test/system/programs/lemon.cpp", "-o", PROGRAM]);

const sheet = new Sheet("crosscheck");
sheet.table("A default cross-check of LEMON", ["problem", "cases", "seconds", "ms a case"]);
for (const flags of RUNS) {
  const runs = await thrice(() =>
    timed(process.execPath, [MAIN, "crosscheck", "--problem", ...flags, "--external", PROGRAM, "--json"]),
  );
  const [cases, seconds] = [JSON.parse(runs[0].stdout).runs as number, median(runs.map((run) => run.seconds))];
  sheet.row([flags.join(" "), cases, seconds, (1000 * seconds) / cases]);
}
