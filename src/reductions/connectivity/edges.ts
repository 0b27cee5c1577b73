import { findGlobalCut } from "../../flow/cuts/global.js";
import type { NamedArcs } from "../../flow/network/problem.js";
import type { Connectivity } from "../../verify/connectivity.js";
import { sameAmounts } from "../same-amounts.js";

/** The fewest arcs without which some node cannot reach another: a global cut in which each arc counts 1. */
export function findEdgeConnectivity(network: NamedArcs): Connectivity<number> {
  if (network.nodeCount < 2) return { value: 0, separator: [] };
  const { value, cutEdges } = findGlobalCut({ ...network, capacities: sameAmounts(network.tails.length, 1) });
  return { value, separator: cutEdges };
}
