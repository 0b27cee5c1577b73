import { PermflowError } from "../base/errors.js";
import { componentsOf } from "../flow/network/components.js";
import type { NamedArcs } from "../flow/network/problem.js";
import type { TwoSided } from "./two-sided.js";

/** Flags one side of a bipartite graph: the side of the first node in each component. */
export function twoColour(network: NamedArcs): { isRow: Uint8Array; components: number } {
  const { even: isRow, count: components } = componentsOf(network);
  refuseSameSide(network, isRow, "lies on a cycle of odd length, so the graph is not bipartite");
  return { isRow, components };
}

export function refuseSameSide(network: NamedArcs, isRow: Uint8Array, cause: string): void {
  const arc = network.tails.findIndex((tail, at) => isRow[tail] === isRow[network.heads[at]]);
  if (arc >= 0) throw new PermflowError("INVALID_INPUT", `${network.arcName(arc)} ${cause}`);
}

/** Turns each edge to run from its row to its column. */
export function orient({ nodeCount, tails, heads }: NamedArcs, isRow: Uint8Array): TwoSided {
  return {
    nodeCount,
    isRow,
    tails: tails.map((tail, arc) => (isRow[tail] ? tail : heads[arc])),
    heads: heads.map((head, arc) => (isRow[head] ? tails[arc] : head)),
  };
}

/** A bipartite network with its sides found and its directions ignored. */
export function findSides(network: NamedArcs): TwoSided {
  return orient(network, twoColour(network).isRow);
}
