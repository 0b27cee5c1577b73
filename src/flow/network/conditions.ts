// What the library asks of its callers' terminals and bounds, on a graph or on arrays.
import { PermflowError } from "../../base/errors.js";
import type { Amounts } from "./amounts.js";
import { findTerminals, type NamedArcs, refuseSharedTerminal } from "./problem.js";

export type NodeFinder = (name: string) => number | undefined;

interface Pair<Node> {
  readonly source: Node;
  readonly sink: Node;
}

/** One source and another node as the sink. */
export function findPair(network: NamedArcs, names: Partial<Pair<unknown>>, find: NodeFinder): Pair<number> {
  const [sources, sinks] = (["source", "sink"] as const).map((role) =>
    findTerminals(names[role] === undefined ? [] : [names[role]], role, find),
  );
  refuseSharedTerminal(network, sources, sinks);
  return { source: sources[0], sink: sinks[0] };
}

export function optionalPair(
  network: NamedArcs,
  names: Partial<Pair<unknown>>,
  find: NodeFinder,
): Pair<number> | undefined {
  return names.source === undefined && names.sink === undefined ? undefined : findPair(network, names, find);
}

export function refuseLowerBounds(network: NamedArcs, lowerBounds: Amounts): void {
  const wrong = lowerBounds.values.findIndex(
    (bound, arc) => bound === Infinity || (bound > 0 && network.twoWay?.[arc] === 1),
  );
  if (wrong >= 0) {
    const cause = network.twoWay?.[wrong] ? "must be 0, since the edge has no direction" : "is infinite";
    throw new PermflowError("INVALID_CAPACITY", `the lower bound of ${network.arcName(wrong)} ${cause}`);
  }
}
