import { joined } from "../../base/arrays.js";
import { total } from "../../base/exact.js";
import type { Arcs } from "../../model/network.js";
import type { ExactArcs } from "../network/exact.js";
import { sourceSideOf } from "../network/reach.js";
import type { SinglePairNetwork } from "../network/residual.js";
import type { Runner } from "./engine.js";
import { maximizeExactly } from "./scaling.js";

/** Adds a source and a sink, and for each of the `ends` an arc from the source if it has a supply, or else to the sink. */
export function withSourceAndSink(
  { nodeCount, tails, heads }: Arcs,
  ends: readonly number[],
  supplies: ArrayLike<number | bigint>,
): SinglePairNetwork {
  const [source, sink] = [nodeCount, nodeCount + 1];
  const endTails = ends.map((node) => (supplies[node] > 0 ? source : node));
  const endHeads = ends.map((node) => (supplies[node] > 0 ? node : sink));
  return { nodeCount: sink + 1, tails: joined(tails, endTails), heads: joined(heads, endHeads), source, sink };
}

/**
 * Carries each node's supply to the nodes where it is negative; the supplies add up to 0.
 * If that cannot be done, `trapped` flags a set whose supply is more than can leave it.
 */
export function routeSupplies(
  arcs: ExactArcs,
  supplies: readonly bigint[],
  runner: Runner,
): { flows: bigint[]; trapped?: Uint8Array } {
  const ends = [...supplies.keys()].filter((node) => supplies[node] !== 0n);
  const { source, sink, ...joinedUp } = withSourceAndSink(arcs, ends, supplies);
  const extended: ExactArcs = {
    ...joinedUp,
    forward: arcs.forward.concat(ends.map((node) => (supplies[node] > 0n ? supplies[node] : -supplies[node]))),
    backward: arcs.backward?.concat(ends.map(() => 0n)),
  };
  const { value, flows, network } = maximizeExactly(extended, source, sink, runner);
  flows.length = arcs.tails.length;
  if (value === total(supplies.filter((supply) => supply > 0n))) return { flows };
  return { flows, trapped: sourceSideOf(network, "source").subarray(0, arcs.nodeCount) };
}
