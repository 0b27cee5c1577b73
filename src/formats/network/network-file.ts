import { PermflowError } from "../../base/errors.js";
import { checkLimit } from "../../base/options.js";
import { show } from "../../base/text.js";
import { type Amounts, emptyAmounts, storeAmountText } from "../../flow/network/amounts.js";
import { type FlowProblem, MAX_ARCS, MAX_NODES } from "../../flow/network/problem.js";

export interface NetworkOptions {
  format?: "dimacs" | "json" | "gexf" | "graphml";
  /** Node names. They replace those that a DIMACS file or the graph's attributes give. */
  source?: string | readonly string[];
  sink?: string | readonly string[];
  /** The edge attribute that holds the capacities (default `capacity`). */
  capacity?: string;
  /** The node attribute that holds node capacities, if there are any. */
  nodeCapacity?: string;
}

/** A network as its file gives it, before the options choose among its nodes. */
export interface NetworkFile extends FlowProblem {
  findNode(name: string): number | undefined;
}

/** An attribute's value as text, or a description of a value that is no number. */
export type AttributeValue = string | { readonly wrong: string } | undefined;

export interface ListedNode {
  readonly name: string;
  readonly label?: string;
  readonly capacity: AttributeValue;
}

export interface ListedEdge {
  readonly key?: string;
  readonly source: string;
  readonly target: string;
  readonly undirected: boolean;
  readonly capacity: AttributeValue;
}

/**
 * Numbers the nodes and edges of a graph file. It builds no graphology graph, because graphology breaks on nodes named
 * `constructor` or `__proto__`, and because its parsers round numbers and may reorder edges.
 */
export function listedNetwork(nodes: ListedNode[], edges: ListedEdge[], options: NetworkOptions): NetworkFile {
  checkLimit(nodes.length, MAX_NODES, "nodes");
  checkLimit(edges.length, MAX_ARCS, "edges");
  const numberOf = new Map(nodes.map(({ name }, node) => [name, node]));
  const repeated = nodes.find(({ name }, node) => numberOf.get(name) !== node);
  if (repeated) throw new PermflowError("MALFORMED_FILE", `node ${show(repeated.name)} is listed twice`);
  const arcName = (arc: number): string => {
    const { key, source, target } = edges[arc];
    return `edge ${key === undefined ? arc + 1 : show(key)} from ${show(source)} to ${show(target)}`;
  };
  const endsAt = (end: "source" | "target"): Int32Array =>
    Int32Array.from(edges, (edge, arc) => {
      const node = numberOf.get(edge[end]);
      if (node === undefined)
        throw new PermflowError("UNKNOWN_NODE", `${arcName(arc)}: ${show(edge[end])} is not a node`);
      return node;
    });
  const nodeName = (node: number): string => nodes[node].name;
  const byLabel = (label: string): number | undefined => {
    const found = nodes.filter((node) => node.label === label);
    return found.length === 1 ? numberOf.get(found[0].name) : undefined;
  };
  const named = (name: string): number[] => (numberOf.has(name) ? [numberOf.get(name) as number] : []);
  const { capacity = "capacity", nodeCapacity } = options;
  return {
    nodeCount: nodes.length,
    tails: endsAt("source"),
    heads: endsAt("target"),
    twoWay: edges.some((edge) => edge.undirected)
      ? Uint8Array.from(edges, (edge) => Number(edge.undirected))
      : undefined,
    capacities: readAmounts(edges, capacity, arcName),
    nodeCapacities:
      nodeCapacity === undefined
        ? undefined
        : readAmounts(nodes, nodeCapacity, (node) => `node ${show(nodeName(node))}`),
    sources: named("source"),
    sinks: named("sink"),
    nodeName,
    arcName,
    findNode: (name) => numberOf.get(name) ?? byLabel(name),
  };
}

function readAmounts(
  items: { capacity: AttributeValue }[],
  attribute: string,
  name: (index: number) => string,
): Amounts {
  const amounts = emptyAmounts(items.length);
  for (const [index, { capacity }] of items.entries()) {
    const fault =
      typeof capacity === "string"
        ? storeAmountText(amounts, index, capacity.trim())
        : capacity === undefined
          ? "is missing"
          : `is ${capacity.wrong}, not a number`;
    if (!fault) continue;
    const advice = items.every((item) => item.capacity === undefined) ? "; name another attribute with --capacity" : "";
    throw new PermflowError("INVALID_CAPACITY", `the ${show(attribute)} of ${name(index)} ${fault}${advice}`);
  }
  return amounts;
}
