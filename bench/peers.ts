// permflow's π and term rank, in fresh processes, against LEMON, Boost and SciPy.
// usage: npm run bench:peers -- [--only search,dinic,matching,scale,thin,huge,startup] [--seed N] [--suite FOLDER]
// With --suite, FOLDER/FAMILY.mtx, FOLDER/10/FAMILY.mtx and FOLDER/100/random.mtx replace the generated matrices.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import { findPeers } from "./peers/programs.js";
import { medianOfThree, race, runProgram, timeOnce } from "./peers/race.js";
import {
  type CliRun,
  generated,
  geometricMean,
  MAIN,
  median,
  runCli,
  Sheet,
  SUITE,
  type SuiteFamily,
  sizeOf,
  THIN_SUITE,
  thrice,
  times,
} from "./support.js";

const MATCHING_SUITE: SuiteFamily[] = ["random", "planted", "bottleneck", "skewed"];
const TERM_RANK = { name: "termRank", command: "node --import tsx bench/term-rank.ts" };

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "search,dinic,matching,scale,thin,startup" },
    seed: { type: "string", default: "1" },
    suite: { type: "string" },
  },
});
const seed = Number(values.seed);
const peers = findPeers();
const scipy = peers.find(({ name }) => name === "SciPy");
const sheet = new Sheet("peers");

function matrixFile(family: SuiteFamily, scale = 1): string {
  if (values.suite && scale >= 1) return `${values.suite}/${scale === 1 ? "" : `${scale}/`}${family}.mtx`;
  return generated(family, { n: sizeOf(family, scale) }, seed, "mtx");
}

const solveOnce = (...args: string[]): CliRun => runCli("solve", ...args, "--json");
const solveThrice = (...args: string[]): Promise<CliRun[]> => thrice(() => solveOnce(...args));
const timing = (runs: CliRun[], ...names: string[]): number =>
  median(runs.map(({ result }) => names.reduce((sum, name) => sum + result.timings[name], 0)));
const least = (list: readonly number[]): number => (list.length > 0 ? Math.min(...list) : Number.NaN);
const columnMeans = (rows: number[][]): number[] =>
  rows[0].map((_, column) => geometricMean(rows.map((row) => row[column])));

async function search(): Promise<void> {
  sheet.table("Finding π (ms)", [
    "family",
    "π",
    "search",
    "decompose",
    ...peers.map(({ name }) => name),
    "search lead",
    "lead with decomposition",
    "fastest single flow",
    "lead over it",
    "read MB/s",
  ]);
  const leads: number[][] = [];
  for (const family of SUITE) {
    const file = matrixFile(family);
    const runs = await solveThrice(file);
    const { pi } = runs[0].result;
    const [searchMs, bothMs] = [timing(runs, "searchMs"), timing(runs, "searchMs", "decomposeMs")];
    const bisections = race(peers, ["bisect", file], pi);
    const single = least(peers.map((peer) => timeOnce(peer, ["single", file, String(pi)], pi)));
    leads.push([least(bisections) / searchMs, least(bisections) / bothMs]);
    sheet.row([
      family,
      pi,
      searchMs,
      timing(runs, "decomposeMs"),
      ...bisections,
      ...leads[leads.length - 1].map(times),
      single,
      times(single / searchMs),
      statSync(file).size / 1000 / timing(runs, "readMs"),
    ]);
  }
  const [alone, withPermutations] = columnMeans(leads).map(times);
  sheet.line(
    `\nGeometric mean of the lead over the fastest peer: ${alone}, and ${withPermutations} with decomposition.`,
  );
}

/** The three slow columns come from one run each. */
async function dinic(): Promise<void> {
  sheet.table("Like for like: bisection (ms)", [
    "family",
    "SciPy's Dinic",
    "our Dinic, probes",
    "our Dinic, with arrays",
    "our Dinic, with graphology",
    "bipartite, bisect",
    "bipartite, newton",
  ]);
  const rows: number[][] = [];
  for (const family of SUITE) {
    const file = matrixFile(family);
    const [onArrays, onGraph] = ["arrays", "graphology"].map(
      (graph) => solveOnce(file, "--solver", "dinic", "--search", "bisect", "--graph", graph).result,
    );
    const { searchMs, buildMs } = onArrays.timings;
    rows.push([
      scipy ? timeOnce(scipy, ["bisect", file], onArrays.pi) : Number.NaN,
      searchMs - buildMs,
      searchMs,
      onGraph.timings.searchMs,
      timing(await solveThrice(file, "--search", "bisect", "--value-only"), "searchMs"),
      timing(await solveThrice(file, "--value-only"), "searchMs"),
    ]);
    sheet.row([family, ...rows[rows.length - 1]]);
  }
  sheet.row(["geometric mean", ...columnMeans(rows)]);
}

async function matching(): Promise<void> {
  sheet.table("Term rank, first call (ms)", ["family", "rank", "termRank", "SciPy", "ours ÷ SciPy"]);
  const ratios: number[] = [];
  for (const family of MATCHING_SUITE) {
    const file = matrixFile(family);
    const first = runProgram(TERM_RANK, [file]);
    const ours = medianOfThree(TERM_RANK, [file], first.answer, first.ms);
    const theirs = scipy ? medianOfThree(scipy, ["matching", file], first.answer) : Number.NaN;
    ratios.push(ours / theirs);
    sheet.row([family, first.answer, ours, theirs, ours / theirs]);
  }
  sheet.row(["geometric mean", "", "", "", geometricMean(ratios)]);
  sheet.table("Term rank of shuffled paths and cycles (ms)", ["shape", "50,000 rows", "500,000 rows", "growth"]);
  for (const [shape, ...mode] of [["path"], ["cycle", "closed"]]) {
    const [small, large] = [0.1, 1].map((scale) =>
      medianOfThree(TERM_RANK, [matrixFile("path", scale), ...mode], sizeOf("path", scale)),
    );
    sheet.row([shape, small, large, times(large / small)]);
  }
}

/** A value alone has only half a proof, so a full, checked run must agree with it. */
function solveBothWays(file: string): { valueOnly: CliRun; full: CliRun } {
  const [valueOnly, full] = [solveOnce(file, "--value-only"), solveOnce(file)];
  if (full.result.pi !== valueOnly.result.pi) {
    throw new Error(`${file}: --value-only gave ${valueOnly.result.pi}, and the full run ${full.result.pi}`);
  }
  return { valueOnly, full };
}

async function scaled(scale: number, families: readonly SuiteFamily[]): Promise<void> {
  sheet.table(`${scale} million ones, --value-only, whole process`, [
    "family",
    "ones",
    "π",
    "ms at 1 million",
    "ms",
    "growth",
    "search ms",
    "peak MB",
    "bytes a one",
  ]);
  for (const family of families) {
    const smallMs = median((await solveThrice(matrixFile(family), "--value-only")).map(({ wallMs }) => wallMs));
    const { valueOnly, full } = solveBothWays(matrixFile(family, scale));
    const { result, wallMs, peakBytes } = valueOnly;
    const { ones, pi, timings } = result;
    const memory = [peakBytes / 1e6, peakBytes / ones];
    sheet.row([family, ones, pi, smallMs, wallMs, times(wallMs / smallMs), timings.searchMs, ...memory]);
    if (scale > 10) {
      const cost = `${Math.round(full.wallMs)} ms and ${Math.round(full.peakBytes / 1e6)} MB`;
      sheet.line(`\nWith the permutations, their check and the JSON: ${cost}.`);
    }
  }
}

async function thin(): Promise<void> {
  sheet.table("Long, thin matrices: the search (ms)", [
    "family",
    "π",
    "1 million ones",
    "10 million",
    "growth",
    "peak MB",
  ]);
  for (const family of THIN_SUITE) {
    const small = timing(await solveThrice(matrixFile(family)), "searchMs");
    const file = matrixFile(family, 10);
    const { valueOnly, full } = solveBothWays(file);
    const large = timing([valueOnly, full, solveOnce(file, "--value-only")], "searchMs");
    sheet.row([family, full.result.pi, small, large, times(large / small), valueOnly.peakBytes / 1e6]);
  }
}

async function startup(): Promise<void> {
  // Extra certificates slow every start of Node, and would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const wall = (...args: string[]): number => {
    const started = performance.now();
    if (spawnSync(process.execPath, args, { env }).status !== 0) throw new Error(`node ${args.join(" ")} failed`);
    return performance.now() - started;
  };
  sheet.table("A small solve, whole process (ms)", ["file", "solve", "node -e 0", "ratio"]);
  for (const ending of ["mtx", "csv"]) {
    const file = generated("trap", { n: 12 }, seed, ending);
    const pairs = Array.from({ length: 21 }, () => [wall(MAIN, "solve", file), wall("-e", "0")]);
    const [solveMs, bareMs] = [0, 1].map((place) => median(pairs.map((pair) => pair[place])));
    sheet.row([ending, solveMs, bareMs, times(solveMs / bareMs)]);
  }
}

const SECTIONS: Record<string, () => Promise<void>> = {
  search,
  dinic,
  matching,
  scale: () => scaled(10, SUITE),
  thin,
  huge: () => scaled(100, ["random"]),
  startup,
};
for (const name of values.only.split(",")) {
  if (!Object.hasOwn(SECTIONS, name)) throw new Error(`--only takes ${Object.keys(SECTIONS).join(", ")}`);
  await SECTIONS[name]();
}
