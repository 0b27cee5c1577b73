// Minimum-cost flow against LEMON's network simplex and cost scaling.
// usage: npm run bench:mincost -- [FOLDER] [--seed N] [--only NAME,NAME] [--runs N]
// With a folder, its .min files are timed in place of the generated networks.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { costNetworkFile, HELD_OUT, TUNED } from "./cost-networks.js";
import { compiled } from "./peers/programs.js";
import { generated, geometricMean, MAIN, median, Sheet, times } from "./support.js";

/** Families of `permflow generate`, with their parameters. */
const FAMILIES: Record<string, Record<string, number>> = {
  shipping: { n: 32_768 },
  crossing: { side: 200 },
  delivery: { side: 224, depots: 20 },
  assignment: { n: 20_000 },
  transport: { side: 28 },
  rota: { n: 10_000 },
};

interface Run {
  readonly cost: string;
  readonly ms: number;
}

/** A fresh process, which exits 0 only if its answer has passed the checker. */
function runOurs(file: string): Run {
  const args = [MAIN, "mincost", file, "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 30, encoding: "utf8" });
  if (status !== 0) throw new Error(`permflow mincost ${file}: ${stderr}`);
  const { cost = "infeasible", timings } = JSON.parse(stdout);
  return { cost, ms: timings.solveMs };
}

/** Gives nothing if the solver is stopped at the `timeout`. */
function runLemon(command: string, method: string, file: string, timeout?: number): Run | undefined {
  const { error, stdout } = spawnSync(command, [method, file], { encoding: "utf8", timeout });
  if (error) return undefined;
  const { answer, ms } = JSON.parse(stdout);
  return { cost: answer, ms };
}

const { values, positionals } = parseArgs({
  options: { seed: { type: "string", default: "1" }, only: { type: "string" }, runs: { type: "string", default: "3" } },
  allowPositionals: true,
});
const [folder] = positionals;
const groups: Record<string, string[]> = folder
  ? { [folder]: readdirSync(folder).flatMap((name) => (name.endsWith(".min") ? [basename(name, ".min")] : [])) }
  : { families: Object.keys(FAMILIES), applications: Object.keys(TUNED), "held out": Object.keys(HELD_OUT) };
const [lemon] = compiled("LEMON", "liblemon-dev", "lemon-mincost");
if (!lemon) process.exit(1);

async function fileOf(name: string): Promise<string> {
  if (folder) return join(folder, `${name}.min`);
  const seed = Number(values.seed);
  return Object.hasOwn(FAMILIES, name) ? generated(name, FAMILIES[name], seed, "min") : costNetworkFile(name, seed);
}

/** The faster of LEMON's solvers. Cost scaling is stopped once it has run half as long again as the simplex's process. */
function fasterMethod(file: string): string {
  const started = performance.now();
  const simplex = runLemon(lemon.command, "simplex", file) as Run;
  const scaling = runLemon(lemon.command, "scaling", file, Math.ceil(1.5 * (performance.now() - started)));
  return scaling && scaling.ms < simplex.ms ? "scaling" : "simplex";
}

/** Our median time and LEMON's. The two take turns, so that a slow spell of the machine falls on both. */
function timesOn(file: string, method: string): number[] {
  const turns = Array.from({ length: Number(values.runs) }, () => [
    runOurs(file),
    runLemon(lemon.command, method, file) as Run,
  ]);
  const costs = new Set(turns.flat().map(({ cost }) => cost));
  if (costs.size > 1) throw new Error(`the solvers differ on ${file}: ${[...costs].join(", ")}`);
  return turns[0].map((_, solver) => median(turns.map((runs) => runs[solver].ms)));
}

const sheet = new Sheet("mincost");
for (const [group, all] of Object.entries(groups)) {
  const names = all.filter((name) => values.only?.split(",").includes(name) ?? true);
  if (names.length === 0) continue;
  const header = ["network", "permflow", "faster in LEMON", "its time", "ratio"];
  sheet.table(`Minimum-cost flow, ${group}, ms`, header);
  const ratios: number[] = [];
  for (const name of names) {
    const file = await fileOf(name);
    const method = fasterMethod(file);
    const [ours, theirs] = timesOn(file, method);
    ratios.push(ours / theirs);
    sheet.row([name, ours, method, theirs, times(ours / theirs)]);
  }
  sheet.line(`\nGeometric mean ${times(geometricMean(ratios))}, worst ${times(Math.max(...ratios))}.`);
}
