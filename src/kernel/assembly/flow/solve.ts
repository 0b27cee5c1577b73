import { INDICES, inSlices } from "../slices";
import { Work } from "../work";
import { runPseudoflow, runPushRelabel, trySearchTrees } from "./hybrid";
import { CUT_OFF, Network } from "./network";
import { labelByDistance } from "./search";

/** The host's numbers for its engines; push-relabel is 2. */
const HYBRID = 0;
const PSEUDOFLOW = 1;

/**
 * Moves all the excess that can reach a deficit, and returns the value of a maximum flow. It also finds the minimum cut
 * nearest the source, or with `nearSink` nearest the sink.
 */
export function saturate<Amount>(network: Network<Amount>, engine: i32, work: Work, nearSink: bool): f64 {
  network.work = work;
  inSlices(network, network.nodeCount, INDICES, (self: Network<Amount>, from: i32, to: i32): void =>
    flood(self, from, to),
  );
  const byTrees = engine === HYBRID && trySearchTrees(network);
  if (!byTrees && !(engine <= PSEUDOFLOW && runPseudoflow(network, engine === HYBRID))) runPushRelabel(network);
  const arcs = network.arcs;
  const nearExcess = nearSink === arcs.mirrored;
  // Finished search trees are the two extreme cuts.
  if (!byTrees) labelByDistance(network, nearExcess);
  flagSide(network, byTrees ? 2 * i32(nearExcess) - 1 : CUT_OFF, byTrees !== nearSink);
  network.side[arcs.source] = i32(!arcs.mirrored);
  network.side[arcs.sink] = i32(arcs.mirrored);
  network.hasCut = true;
  network.excesses = 0;
  inSlices(network, network.nodeCount, INDICES, (self: Network<Amount>, from: i32, to: i32): void =>
    turn(self, from, to),
  );
  return f64(network.value) + arcs.direct;
}

/** After `saturate`, takes the excess that is left back to the source, so that the flows can be read. */
export function returnExcess<Amount>(network: Network<Amount>): void {
  if (network.excesses > 0) runPushRelabel(network);
  inSlices(network, network.nodeCount, INDICES, (self: Network<Amount>, from: i32, to: i32): void => {
    for (let node = from; node < to; node++) self.outer(node).supply = -self.node(node).excess;
  });
}

function flood<Amount>(network: Network<Amount>, from: i32, to: i32): void {
  for (let node = from; node < to; node++) {
    const excess = network.outer(node).supply - network.outer(node).demand;
    network.node(node).excess = excess;
    network.excesses += i32(excess > 0);
    network.deficits += i32(excess < 0);
  }
}

/** Flags the nodes with a label or, unless `having`, those without it. */
function flagSide<Amount>(network: Network<Amount>, label: i32, having: bool): void {
  const labels = network.label;
  const side = network.side;
  for (let node = 0, count = network.nodeCount; node < count; node++)
    side[node] = i32(labels[node] === label) ^ i32(!having);
}

/** Settles what each node sends the sink. What it has had from the source is now its deficit, for the way back. */
function turn<Amount>(network: Network<Amount>, from: i32, to: i32): void {
  for (let node = from; node < to; node++) {
    const outer = network.outer(node);
    const record = network.node(node);
    outer.demand += min<Amount>(record.excess, 0);
    record.excess = max<Amount>(record.excess, 0) - outer.supply;
    network.value += outer.demand;
    network.excesses += i32(record.excess > 0);
  }
}
