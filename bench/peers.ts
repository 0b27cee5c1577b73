// permflow's command line, in fresh processes, against LEMON, Boost and SciPy.
// usage: npm run bench:peers -- [--only search,dinic,scale,huge,maxflow,startup] [--seed N] [--suite FOLDER]
// With --suite, FOLDER/FAMILY.mtx, FOLDER/10/FAMILY.mtx and FOLDER/100/random.mtx replace the generated matrices.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import { findPeers, timePeers } from "./peers/programs.js";
import {
  type CliRun,
  generated,
  geometricMean,
  MAIN,
  median,
  runCli,
  Sheet,
  SUITE,
  sizeOf,
  thrice,
  times,
} from "./support.js";

type Family = (typeof SUITE)[number];

type Network = [name: string, family: string, parameters: Record<string, number>];

const NETWORKS: Network[] = [
  ["GENRMF long", "genrmf", { side: 16, frames: 256 }],
  ["GENRMF long", "genrmf", { side: 20, frames: 400 }],
  ["GENRMF wide", "genrmf", { side: 90, frames: 8 }],
  ["GENRMF wide", "genrmf", { side: 128, frames: 10 }],
  ["level long", "level", { width: 64, levels: 1600 }],
  ["level long", "level", { width: 64, levels: 4096 }],
  ["level wide", "level", { width: 1600, levels: 64 }],
  ["level wide", "level", { width: 4096, levels: 64 }],
];
/** Built to make flow algorithms quadratic, and so shown apart from the mean. */
const ADVERSARY: Network = ["AK", "ak", { k: 8192 }];

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "search,dinic,scale,maxflow,startup" },
    seed: { type: "string", default: "1" },
    suite: { type: "string" },
  },
});
const seed = Number(values.seed);
const peers = findPeers();
const sheet = new Sheet("peers");

function matrixFile(family: Family, scale = 1): string {
  if (values.suite) return `${values.suite}/${scale === 1 ? "" : `${scale}/`}${family}.mtx`;
  return generated(family, { n: sizeOf(family, scale) }, seed, "mtx");
}

const ours = (...args: string[]): Promise<CliRun[]> => thrice(() => runCli(...args, "--json"));
const timing = (runs: CliRun[], ...names: string[]): number =>
  median(runs.map(({ result }) => names.reduce((sum, name) => sum + result.timings[name], 0)));
const least = (list: readonly number[]): number => (list.length > 0 ? Math.min(...list) : Number.NaN);

async function search(): Promise<void> {
  const names = peers.map(({ name }) => name);
  sheet.table("Finding π (ms)", [
    "family",
    "π",
    "search",
    "decompose",
    ...names,
    "search lead",
    "lead with decomposition",
    "fastest single flow",
    "lead over it",
    "read MB/s",
  ]);
  const leads: number[] = [];
  const scipyLeads: number[] = [];
  for (const family of SUITE) {
    const file = matrixFile(family);
    const runs = await ours("solve", file);
    const { pi } = runs[0].result;
    const [searchMs, bothMs] = [timing(runs, "searchMs"), timing(runs, "searchMs", "decomposeMs")];
    const bisections = await timePeers(peers, file, "bisect {}");
    const single = least(await timePeers(peers, file, `single {} ${pi}`));
    leads.push(least(bisections) / searchMs);
    scipyLeads.push(bisections[names.indexOf("SciPy")] / searchMs);
    const ratios = [
      times(least(bisections) / searchMs),
      times(least(bisections) / bothMs),
      single,
      times(single / searchMs),
    ];
    sheet.row([
      family,
      pi,
      searchMs,
      timing(runs, "decomposeMs"),
      ...bisections,
      ...ratios,
      statSync(file).size / 1000 / timing(runs, "readMs"),
    ]);
  }
  sheet.line(
    `\nGeometric mean of the search lead: ${times(geometricMean(leads))} over the fastest peer, ${times(geometricMean(scipyLeads))} over SciPy.`,
  );
}

async function dinic(): Promise<void> {
  sheet.table("Like for like: bisection (ms)", [
    "family",
    "SciPy's Dinic",
    "our Dinic, probes",
    "our Dinic, with graphology",
    "bipartite, bisect",
    "bipartite, newton",
  ]);
  const rows: number[][] = [];
  for (const family of SUITE) {
    const file = matrixFile(family);
    const [theirs = Number.NaN] = await timePeers(
      peers.filter(({ name }) => name === "SciPy"),
      file,
      "bisect {}",
    );
    const graph = await ours("solve", file, "--solver", "dinic", "--search", "bisect");
    const tuned = [await ours("solve", file, "--search", "bisect"), await ours("solve", file)].map((runs) =>
      timing(runs, "searchMs"),
    );
    rows.push([
      theirs,
      median(graph.map(({ result: { timings } }) => timings.searchMs - timings.buildMs)),
      timing(graph, "searchMs"),
      ...tuned,
    ]);
    sheet.row([family, ...rows[rows.length - 1]]);
  }
  sheet.row(["geometric mean", ...rows[0].map((_, column) => geometricMean(rows.map((row) => row[column])))]);
}

async function scaled(scale: number, families: readonly Family[]): Promise<void> {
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
    const [small, large] = [
      await ours("solve", matrixFile(family), "--value-only"),
      await ours("solve", matrixFile(family, scale), "--value-only"),
    ];
    const [smallMs, largeMs] = [small, large].map((runs) => median(runs.map(({ wallMs }) => wallMs)));
    const peak = Math.max(...large.map(({ peakBytes }) => peakBytes));
    const { ones, pi } = large[0].result;
    // A value alone has only half a proof, so a full, checked run must agree with it.
    const full = runCli("solve", matrixFile(family, scale), "--json");
    if (full.result.pi !== pi)
      throw new Error(`${family}: --value-only gave ${pi}, and the full run ${full.result.pi}`);
    sheet.row([
      family,
      ones,
      pi,
      smallMs,
      largeMs,
      times(largeMs / smallMs),
      timing(large, "searchMs"),
      peak / 1e6,
      peak / ones,
    ]);
    if (scale > 10)
      sheet.line(
        `\nWith the permutations, their check and the JSON: ${Math.round(full.wallMs)} ms and ${Math.round(full.peakBytes / 1e6)} MB.`,
      );
  }
}

async function maxflow(): Promise<void> {
  const native = peers.filter(({ name }) => name !== "SciPy");
  sheet.table("Maximum flow (ms)", [
    "network",
    "arcs",
    "pseudoflow",
    "push-relabel",
    ...native.map(({ name }) => name),
    ...native.map(({ name }) => `ours ÷ ${name}`),
  ]);
  const race = async ([name, family, parameters]: Network): Promise<number[]> => {
    const file = generated(family, parameters, seed, "max");
    const [usual, other] = [await ours("maxflow", file), await ours("maxflow", file, "--engine", "push-relabel")];
    const theirs = await timePeers(native, file, "maxflow {}");
    const own = theirs.map((ms) => timing(usual, "solveMs") / ms);
    sheet.row([name, usual[0].result.arcs, timing(usual, "solveMs"), timing(other, "solveMs"), ...theirs, ...own]);
    return own;
  };
  const ratios: number[][] = [];
  for (const network of NETWORKS) ratios.push(await race(network));
  sheet.row([
    "geometric mean",
    "",
    "",
    "",
    ...native.flatMap(() => ""),
    ...native.map((_, peer) => geometricMean(ratios.map((row) => row[peer]))),
  ]);
  await race(ADVERSARY);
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
  scale: () => scaled(10, SUITE),
  huge: () => scaled(100, ["random"]),
  maxflow,
  startup,
};
for (const name of values.only.split(",")) {
  if (!Object.hasOwn(SECTIONS, name)) throw new Error(`--only takes ${Object.keys(SECTIONS).join(", ")}`);
  await SECTIONS[name]();
}
