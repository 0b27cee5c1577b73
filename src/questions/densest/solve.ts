import { flagsOf, range } from "../../base/arrays.js";
import { decimalText } from "../../base/decimal.js";
import { powerOfTen, total } from "../../base/exact.js";
import { checkLimit, choose } from "../../base/options.js";
import type { Runner } from "../../engines/maxflow/engine.js";
import { routeSupplies } from "../../engines/maxflow/supplies.js";
import { type EngineChoice, resolveEngine } from "../../engines/maxflow/table.js";
import { inBigUnits, numberOf } from "../../engines/units.js";
import type { Arcs } from "../../model/network.js";
import { someArcs } from "../../model/network.js";
import { noWork } from "../../model/work.js";
import type { DenseSubgraph, DensityProblem } from "./check.js";

/** Some nodes, and the arcs among them. Its density is `weight ÷ size`. */
interface Subgraph {
  readonly nodes: number[];
  readonly arcs: number[];
  readonly weight: bigint;
  readonly size: bigint;
}

/** A subgraph that is denser than `weight ÷ size`, if there is one. */
type Probe = (within: Subgraph, weight: bigint, size: bigint) => Subgraph | undefined;

/** Each search improves on a subgraph until none is denser. Whatever a probe finds holds every densest subgraph. */
export const SEARCHES = { newton, bisect };

export interface DensitySearchOptions {
  /** How the next density to try is chosen. Default: `newton`. */
  search?: keyof typeof SEARCHES;
  /** One of `engineNames`, or your own. Default: `hybrid`. */
  engine?: EngineChoice;
}

/** Probes at the best density so far. The subgraph shrinks every time. */
function newton(start: Subgraph, probe: Probe): Subgraph {
  for (let best = start; ; ) {
    const denser = probe(best, best.weight, best.size);
    if (!denser) return best;
    best = denser;
  }
}

/** Halves a bracket, in steps of 1 ÷ n², until it has room for only one density. */
function bisect(start: Subgraph, probe: Probe): Subgraph {
  const steps = start.size * start.size;
  let best = start;
  const low = (): bigint => (best.weight * steps) / best.size;
  for (let high = start.weight * steps; high - low() > 1n; ) {
    const middle = (low() + high) / 2n;
    const denser = probe(best, middle, steps);
    if (denser) best = denser;
    else high = middle;
  }
  return newton(best, probe);
}

/** The same arcs with only these nodes, numbered by their places, so that a probe's work shrinks with its subgraph. */
function inducedBy(nodes: readonly number[], { nodeCount, tails, heads }: Arcs): Arcs {
  const placeOf = new Int32Array(nodeCount);
  for (let place = 0; place < nodes.length; place++) placeOf[nodes[place]] = place;
  const renumbered = (ends: Int32Array): Int32Array => ends.map((node) => placeOf[node]);
  return { nodeCount: nodes.length, tails: renumbered(tails), heads: renumbered(heads) };
}

/**
 * Shares each arc's weight out between its ends so that no node gets more than `weight ÷ size`, with all amounts times
 * `size`. Tails start with everything, and flow hands it to heads. A set that stays overloaded is denser than that.
 * `trapped` flags it by place among the subgraph's nodes.
 */
function share(
  graph: Arcs,
  units: bigint[],
  { nodes, arcs }: Subgraph,
  limit: Pick<Subgraph, "weight" | "size">,
  runner: Runner,
): { keptAt(place: number): bigint; trapped?: Uint8Array } {
  const within = inducedBy(nodes, someArcs(graph, arcs));
  const forward = arcs.map((arc) => units[arc] * limit.size);
  const overloads = new Array<bigint>(nodes.length).fill(-limit.weight);
  for (const [place, amount] of forward.entries()) overloads[within.tails[place]] += amount;
  const { flows, trapped } = routeSupplies({ ...within, forward }, overloads, runner);
  return { keptAt: (place) => forward[place] - flows[place], trapped };
}

/** Each node and edge has several BigInts on the heap. */
const MAX_SIZE = 5_000_000;
/** Digits enough beyond a double's that cutting a quotient off does not change how it rounds. */
const SPARE_PLACES = 40;

/** The largest set of nodes with the most weight of arcs among them for each node (Goldberg). */
export function findDensest(
  problem: DensityProblem,
  options: DensitySearchOptions,
  work = noWork(),
): DenseSubgraph<number, string[]> {
  const search = choose(SEARCHES, options.search ?? "newton", "search");
  const runner = { engine: resolveEngine(options.engine), work };
  const { nodeCount, tails, heads } = problem;
  if (nodeCount === 0) return { density: 0, nodes: [], weight: "0", shares: [], probes: 0 };
  checkLimit(Math.max(nodeCount, tails.length), MAX_SIZE, "nodes or edges");
  const {
    places,
    units: [units],
  } = inBigUnits(problem.weights);
  const subgraph = (nodes: number[], arcs: number[]): Subgraph => {
    return { nodes, arcs, weight: total(arcs.map((arc) => units[arc])), size: BigInt(nodes.length) };
  };
  const whole = subgraph(range(nodeCount), range(tails.length));
  let probes = 0;
  const best = search(whole, (within, weight, size) => {
    probes++;
    const { trapped } = share(problem, units, within, { weight, size }, runner);
    if (!trapped) return undefined;
    const nodes = within.nodes.filter((_, place) => trapped[place]);
    const isKept = flagsOf(nodes, nodeCount);
    return subgraph(
      nodes,
      within.arcs.filter((arc) => isKept[tails[arc]] && isKept[heads[arc]]),
    );
  });
  const { keptAt } = share(problem, units, whole, best, runner);
  return {
    density: numberOf((best.weight * powerOfTen(SPARE_PLACES)) / best.size, places + SPARE_PLACES, "the density"),
    nodes: best.nodes,
    weight: decimalText(best.weight, places),
    shares: whole.arcs.map((arc) => decimalText(keptAt(arc), places)),
    probes,
  };
}
