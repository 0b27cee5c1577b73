// Chooses among the engines by the network's shape and by their work counters, never by the clock.
import { serveNeighbours } from "./neighbours";
import { Network } from "./network";
import { Pseudoflow } from "./pseudoflow";
import { PushRelabel } from "./push-relabel";
import { SearchTrees } from "./search-trees";

/** An engine is asked how it is doing after this many scans and pushes. */
const STRETCH = 10_000;
/** Search trees may spend this much on each node and slot that they sweep, and can save up only a little in an easy part. */
const TREE_ALLOWANCE = 8;
/** After the sweep, they have this much for each. */
const LAST_ALLOWANCE = 8;
/** Pseudoflow gives up when its trees are so deep that it makes this many pushes for each scan. */
const PUSHES_A_SCAN = 4;
/** Or when it has scanned each node and slot this often: it has no global relabelling. */
const PSEUDOFLOW_ALLOWANCE = 100;

/** The call goes by reference, for the reason in `slices.ts`. */
function finishes<Engine>(engine: Engine): bool {
  const step = (running: Engine): bool => running.run(STRETCH);
  return step(engine);
}

export function runPushRelabel<Amount>(network: Network<Amount>): void {
  const engine = new PushRelabel<Amount>(network);
  engine.start();
  while (!finishes(engine));
}

/** Returns false if it was `impatient` and gave up. */
export function runPseudoflow<Amount>(network: Network<Amount>, impatient: bool): bool {
  const work = network.work;
  const size = i64(network.nodeCount) + network.slotCount;
  const scansBefore = work.scans;
  const pushesBefore = work.pushes;
  const engine = new Pseudoflow<Amount>(network);
  engine.start();
  while (!finishes(engine)) {
    const scans = work.scans - scansBefore;
    const stuck = work.pushes - pushesBefore > 4 * size + PUSHES_A_SCAN * scans || scans > PSEUDOFLOW_ALLOWANCE * size;
    if (impatient && stuck) return false;
  }
  return true;
}

/**
 * Short paths can be expected where an eighth of the nodes have an excess and an eighth a deficit, a node has few
 * neighbours, and an inner arc cannot carry the excess of many nodes, as it can in a closure problem.
 */
function suitsSearchTrees<Amount>(network: Network<Amount>): bool {
  if (min(network.excesses, network.deficits) <= network.nodeCount / 8) return false;
  if (network.slotCount / 16 > network.nodeCount) return false;
  return network.width / network.slotCount < (16 * network.arcs.supply) / network.excesses;
}

/** Returns false if they gave up. If not, the nodes that the excesses reach have the label 1. */
export function trySearchTrees<Amount>(network: Network<Amount>): bool {
  if (!suitsSearchTrees(network)) return false;
  const work = network.work;
  const size = i64(network.nodeCount) + network.slotCount;
  serveNeighbours(network);
  const engine = new SearchTrees<Amount>(network);
  engine.start();
  for (let savings = size / 2, swept: i64 = 0; savings > 0; ) {
    const before = work.scans + work.pushes;
    if (finishes(engine)) return true;
    const progress = i64(engine.swept) + network.first(engine.swept).slotsFrom(network.first(0)) - swept;
    swept += progress;
    savings += TREE_ALLOWANCE * progress - (work.scans + work.pushes - before);
    if (progress > 0) savings = swept < size ? min(savings, size / 2) : LAST_ALLOWANCE * size;
  }
  return false;
}
