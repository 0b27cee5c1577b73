// How fast networks are read. Each figure is the median of three fresh processes.
//   npx tsx bench/reading.ts [FORM…]
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Random } from "../dist/base/random.js";
import { writeNetwork } from "../dist/entries/formats.js";
import { writeWhole } from "../dist/system/files.js";
import { type Draw, double, lines } from "./limits-inputs.js";
import { median, OUT, Sheet } from "./support.js";

/** The number of arcs, and the file's content. */
type Form = readonly [arcs: number, content: (arcs: number) => Iterable<string>];

/** Random arcs, eight to a node, as we write them. */
function written(format: Parameters<typeof writeNetwork>[1], capacity: Draw = whole, hasCosts = false): Form[1] {
  return (arcs) => {
    const random = new Random(1);
    const each = <Item>(draw: () => Item): Item[] => Array.from({ length: arcs }, draw);
    const [tails, heads] = [0, 1].map(() => each(() => random.below(arcs / 8)));
    const costs = hasCosts ? each(() => random.below(200) - 100) : undefined;
    return [writeNetwork({ tails, heads, capacities: each(() => capacity(random)), costs }, format)];
  };
}

/** A list of random arcs. `nodesAnArc` says how many nodes their ends are drawn from. */
function listed(
  top: string,
  line: (tail: number, head: number, random: Random, arc: number) => string,
  nodesAnArc = 1 / 8,
): Form[1] {
  return (arcs) =>
    lines(top, arcs, (arc, random) =>
      line(random.below(arcs * nodesAnArc), random.below(arcs * nodesAnArc), random, arc),
    );
}

const whole: Draw = (random) => 1 + random.below(10_000);
const sixPlaces: Draw = (random) => (1000 * random.fraction()).toFixed(6);
const seventeenDigits: Draw = (random) => random.fraction().toPrecision(17);
const HEADER = "source,target,capacity\n";
const numbered = (capacity: Draw): Form[1] => listed(HEADER, (u, v, random) => `${u},${v},${capacity(random)}`);
const named = (nodesAnArc?: number): Form[1] =>
  listed(HEADER, (u, v, random) => `n${u},n${v},${whole(random)}`, nodesAnArc);

/** The XML files have about 63 MiB. A name that ends in .gz is gzipped. */
const FORMS: Record<string, Form> = {
  "dimacs-whole": [2_000_000, written("dimacs")],
  "dimacs-costs": [2_000_000, written("dimacs", whole, true)],
  "dimacs-doubles": [2_000_000, written("dimacs", double)],
  "dimacs-17-digits": [1_000_000, written("dimacs", seventeenDigits)],
  graphml: [800_000, written("graphml")],
  gexf: [540_000, written("gexf")],
  gml: [500_000, written("gml")],
  json: [500_000, written("json")],
  csv: [2_000_000, numbered(whole)],
  "csv.gz": [2_000_000, numbered(whole)],
  "csv-names": [2_000_000, named()],
  "csv-few-names": [2_000_000, named(1 / 2000)],
  "csv-many-names": [2_000_000, named(1)],
  "csv-doubles": [1_000_000, numbered(double)],
  "csv-17-digits": [1_000_000, numbered(seventeenDigits)],
  "csv-money": [1_000_000, numbered((random) => `$${whole(random)}.50`)],
  "csv-pandas": [
    1_000_000,
    listed(
      ",source,target,capacity,cost\n",
      (u, v, random, arc) => `${arc},${u},${v},${whole(random)}.0,${sixPlaces(random)}`,
    ),
  ],
  "csv-r": [
    1_000_000,
    listed(
      '"","from","to","weight"\n',
      (u, v, random, arc) => `"${arc + 1}","Stop ${u}","Stop ${v}",${sixPlaces(random)}`,
    ),
  ],
  "csv-excel": [
    1_000_000,
    listed("\ufeffvon;nach;capacity\r\n", (u, v, random) => `Köln ${u};Köln ${v};${whole(random)},25\r`),
  ],
  "csv-gephi": [
    1_000_000,
    listed(
      "Source,Target,Type,Id,Label,Weight\n",
      (u, v, random, arc) => `${u},${v},Undirected,${arc},,${whole(random)}.0`,
    ),
  ],
  "csv-labels": [
    1_000_000,
    listed(
      "id,from,to,kind,capacity\n",
      (u, v, random, arc) => `e${arc},${u},${v},${arc % 3 ? "road" : "rail"},${whole(random)}`,
    ),
  ],
  "csv-oneway": [
    1_000_000,
    listed(
      "u,v,oneway,capacity\n",
      (u, v, random) => `${u},${v},${random.below(3) ? "False" : "True"},${whole(random)}`,
    ),
  ],
  snap: [2_000_000, listed("# Undirected graph\n# FromNodeId\tToNodeId\n", (u, v) => `${u}\t${v}`)],
  "csv-long": [20_000_000, numbered(whole)],
};

/** The file is kept for the next run. */
async function fileOf(name: string): Promise<string> {
  const [path, [arcs, content]] = [`${OUT}/reading-${name}`, FORMS[name]];
  if (!existsSync(path)) await writeWhole(path, content(arcs));
  return path;
}

/** The command line's own loader, whose time is an answer's `timings.readMs`. */
const CHILD = `
  import { commands } from "./dist/questions/mincut/command.js";
  const before = process.memoryUsage.rss();
  const { readMs } = await commands[0].input.load(process.argv[1], {});
  console.log(JSON.stringify({ readMs, before, peak: 1024 * process.resourceUsage().maxRSS }));`;

function read(path: string): { readMs: number; before: number; peak: number } {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", CHILD, path]);
  if (status !== 0) throw new Error(`${path}: ${stderr}`);
  return JSON.parse(stdout.toString());
}

const sheet = new Sheet("reading");
sheet.table("Reading networks", ["file", "arcs", "MB", "ms", "MB/s", "peak MB", "bytes an arc"]);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FORMS)) {
  const path = await fileOf(name);
  const bytes = name.endsWith(".gz") ? gunzipSync(readFileSync(path)).length : statSync(path).size;
  const runs = [read(path), read(path), read(path)];
  const [megabytes, ms] = [bytes / 1e6, median(runs.map(({ readMs }) => readMs))];
  const [peak, added] = [median(runs.map((run) => run.peak)), median(runs.map((run) => run.peak - run.before))];
  sheet.row([name, FORMS[name][0], megabytes, ms, (1000 * megabytes) / ms, peak / 1e6, added / FORMS[name][0]]);
}
