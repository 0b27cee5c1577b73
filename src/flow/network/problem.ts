import { PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import type { Amounts } from "./amounts.js";
import type { Arcs } from "./residual.js";

/** The checker keeps node names in a set, which holds some 16 million. */
export const MAX_NODES = 16_000_000;
export const MAX_ARCS = 20_000_000;

/** A network as a graph or a file gives it. */
export interface NamedArcs extends Arcs {
  /** Flags the undirected arcs. Their flow is negative when it runs from head to tail. */
  readonly twoWay?: Uint8Array;
  nodeName(node: number): string;
  /** The arc as a message names it. */
  arcName(arc: number): string;
}

export interface FlowProblem extends NamedArcs {
  readonly capacities: Amounts;
  /** The most that may pass through each node. */
  readonly nodeCapacities?: Amounts;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
}

/** Each arc's flow lies between its bounds, and each node sends out its supply more than it receives. */
export interface BoundedProblem extends NamedArcs {
  readonly capacities: Amounts;
  readonly lowerBounds: Amounts;
  readonly supplies: Amounts;
  /** If given, the source may send the sink any further amount. */
  readonly terminals?: { readonly source: number; readonly sink: number };
}

/** The node numbers of one name or several. */
export function findTerminals(names: unknown, role: string, find: (name: string) => number | undefined): number[] {
  const list: unknown[] = Array.isArray(names) ? names : [names];
  if (list.length === 0 || names === undefined) throw new PermflowError("INVALID_INPUT", `no ${role} is given`);
  const nodes = list.map((name) => {
    const node = typeof name === "string" || typeof name === "number" ? find(String(name)) : undefined;
    if (node === undefined) throw new PermflowError("UNKNOWN_NODE", `the ${role} ${show(name)} is not a node`);
    return node;
  });
  return [...new Set(nodes)];
}

export function refuseSharedTerminal(network: NamedArcs, sources: readonly number[], sinks: readonly number[]): void {
  const isSource = new Set(sources);
  const shared = sinks.find((node) => isSource.has(node));
  if (shared === undefined) return;
  throw new PermflowError("INVALID_INPUT", `node ${show(network.nodeName(shared))} is both a source and a sink`);
}
