import { range } from "../../base/arrays.js";
import { PermflowError } from "../../base/errors.js";
import { checkLimit } from "../../base/options.js";
import { counted, show } from "../../base/text.js";
import { MAX_ARCS, MAX_NODES } from "../../model/network.js";
import { type NetworkFile, TERMINAL } from "./network-file.js";
import { numberOrText, textOf, type Value } from "./values.js";

const MAX_ATTRIBUTES = 10_000;
/** Every attribute takes a place on every item up to the last that has it. */
const MAX_PLACES = 100_000_000;

/** The attributes of the nodes, or of the arcs, as they are found. */
export class Columns {
  readonly byName = new Map<string, Value[]>();
  #places = 0;

  set(index: number, name: string, value: Value): void {
    let column = this.byName.get(name);
    if (!column) {
      column = [];
      checkLimit(this.byName.set(name, column).size, MAX_ATTRIBUTES, "attributes");
    }
    this.#places += Math.max(0, index + 1 - column.length);
    checkLimit(this.#places, MAX_PLACES, "attribute values, missing ones included,");
    while (column.length < index) column.push(undefined);
    column[index] = value;
  }

  get(index: number, name: string): Value {
    return this.byName.get(name)?.[index];
  }

  /** Gives the value to each of the first `count` items that has none. */
  fill(count: number, name: string, value: Value): void {
    for (let index = 0; index < count; index++) if (this.get(index, name) === undefined) this.set(index, name, value);
  }
}

/** Different names, numbered from 0 as they are added. */
export interface NameList {
  readonly length: number;
  at(number: number): string;
  find(name: string): number | undefined;
  /** Returns the number of a name, which must be new. */
  push(name: string): number;
}

class StringNames implements NameList {
  length = 0;
  readonly #names: string[] = [];
  readonly #numberOf = new Map<string, number>();

  at(number: number): string {
    return this.#names[number];
  }

  find(name: string): number | undefined {
    return this.#numberOf.get(name);
  }

  push(name: string): number {
    this.#names.push(name);
    this.#numberOf.set(name, this.length);
    return this.length++;
  }
}

export function everyName(names: NameList, holds: (name: string) => boolean): boolean {
  for (let number = 0; number < names.length; number++) if (!holds(names.at(number))) return false;
  return true;
}

/**
 * Collects the nodes and edges of a file that names them, in any order. It builds no graphology graph, because
 * graphology breaks on nodes named `constructor` or `__proto__`, and because its parsers round numbers and may reorder edges.
 */
export class Listing {
  readonly nodes = new Columns();
  readonly arcs = new Columns();
  /** An end is kept as a name until its node has been listed. */
  readonly #tails: (number | string)[] = [];
  readonly #heads: (number | string)[] = [];
  readonly #twoWay: boolean[] = [];
  readonly #keys: (string | undefined)[] = [];

  constructor(readonly names: NameList = new StringNames()) {}

  get arcCount(): number {
    return this.#tails.length;
  }

  find(name: string): number | undefined {
    return this.names.find(name);
  }

  addNode(name: string): number {
    if (this.find(name) !== undefined) throw new PermflowError("MALFORMED_FILE", `node ${show(name)} is listed twice`);
    checkLimit(this.names.length + 1, MAX_NODES, "nodes");
    return this.names.push(name);
  }

  /**
   * Adds nodes whose labels are already set. NetworkX numbers the nodes and keeps their names as labels, so the labels
   * become the names if they tell all nodes apart. Returns each id's node.
   */
  addNodesByLabel(ids: readonly string[]): Map<string, number> {
    const labels = ids.map((_, node) => textOf(this.nodes.get(node, "label")));
    const byLabel = !labels.includes(undefined) && new Set(labels).size === ids.length;
    if (byLabel) this.nodes.byName.delete("label");
    return new Map(ids.map((id, node) => [id, this.addNode(byLabel ? (labels[node] as string) : id)]));
  }

  /** For formats in which an edge without a weight has the weight 1. */
  fillWeights(notes: string[]): void {
    const lacking = range(this.arcCount).filter((arc) => this.arcs.get(arc, "weight") === undefined).length;
    this.arcs.fill(this.arcCount, "weight", 1);
    if (lacking > 0) notes.push(`${counted(lacking, "edge")} without "weight" got the format's default 1`);
  }

  /** The node's number, for formats in which naming a node makes it. */
  mention(name: string): number {
    return this.find(name) ?? this.addNode(name);
  }

  /** An end is a node's name or its number. */
  addArc(tail: string | number, head: string | number, undirected: boolean, key?: string): number {
    checkLimit(this.arcCount + 1, MAX_ARCS, "edges");
    this.#tails.push(typeof tail === "string" ? (this.find(tail) ?? tail) : tail);
    this.#heads.push(typeof head === "string" ? (this.find(head) ?? head) : head);
    this.#twoWay.push(undirected);
    return this.#keys.push(key) - 1;
  }

  finish(description: string, notes: string[] = []): NetworkFile {
    const { names } = this;
    const arcKeys = this.#keys;
    const describe = (arc: number, from: string, to: string): string =>
      `edge ${arcKeys[arc] === undefined ? arc + 1 : show(arcKeys[arc])} from ${show(from)} to ${show(to)}`;
    const numbered = (ends: (number | string)[]): Int32Array =>
      new Int32Array(ends.length).map((_, arc) => {
        const end = ends[arc];
        const node = typeof end === "number" ? end : names.find(end);
        if (node !== undefined) return node;
        const [from, to] = [this.#tails[arc], this.#heads[arc]].map((at) =>
          typeof at === "string" ? at : names.at(at),
        );
        throw new PermflowError("UNKNOWN_NODE", `${describe(arc, from, to)}: ${show(end)} is not a node`);
      });
    const [tails, heads] = [numbered(this.#tails), numbered(this.#heads)];
    return {
      nodeCount: names.length,
      tails,
      heads,
      twoWay: this.#twoWay.includes(true) ? Uint8Array.from(this.#twoWay, Number) : undefined,
      nodeAttributes: this.nodes.byName,
      arcAttributes: this.arcs.byName,
      arcKeys,
      sources: this.#terminals("source"),
      sinks: this.#terminals("sink"),
      description,
      notes,
      nodeName: (node) => names.at(node),
      arcName: (arc) => describe(arc, names.at(tails[arc]), names.at(heads[arc])),
      findNode: (name) => names.find(name),
    };
  }

  /** The nodes that are marked with the role, or else the one that is named for it. */
  #terminals(role: "source" | "sink"): number[] {
    const marked = (this.nodes.byName.get(TERMINAL) ?? []).flatMap((value, node) => (value === role ? [node] : []));
    const named = this.find(role);
    return marked.length > 0 || named === undefined ? marked : [named];
  }
}

/** Adds the nodes that are counted but have no arcs, and any weights. They count from 0 if a node is called 0, and else from 1. */
export function addCountedNodes(
  listing: Listing,
  nodeCount: number,
  notes: string[],
  weights: readonly string[] = [],
): void {
  const [start, lacking] = [listing.find("0") === undefined ? 1 : 0, nodeCount - listing.names.length];
  if (lacking <= 0 && weights.length === 0) return;
  checkLimit(nodeCount, MAX_NODES, "nodes");
  const areNumbered = everyName(
    listing.names,
    (name) => /^(0|[1-9]\d*)$/.test(name) && Number(name) < start + nodeCount,
  );
  for (let place = 0; place < nodeCount && areNumbered; place++) {
    const node = listing.mention(String(start + place));
    if (place < weights.length) listing.nodes.set(node, "weight", numberOrText(weights[place]));
  }
  if (weights.length > 0) {
    const use = areNumbered
      ? `gives the "weight" of each node, from ${start}`
      : "was not used, since the nodes are not numbered";
    notes.push(`the line after the counts ${use}`);
  }
  if (lacking > 0)
    notes.push(
      `the counts include ${counted(lacking, "node")} without arcs${areNumbered ? "" : ", left out for want of a name"}`,
    );
}
