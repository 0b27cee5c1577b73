import { PermflowError } from "../../../base/errors.js";
import { isRecord } from "../../../base/options.js";
import { numberText, parseJsonExactly } from "../../json.js";
import { listed } from "../../readings.js";
import { addCountedNodes, type Columns, everyName, Listing } from "../listing.js";
import { type NetworkFile, TERMINAL } from "../network-file.js";
import type { NetworkOptions } from "../options.js";
import { numberOrText, type Value, valueFrom } from "../values.js";
import { BY_NODE, networkOfArrays, singular } from "./json-arrays.js";
import { type Dialect, dialectOf, endFieldsOf, fieldOf, type Item, isItem, nameOf } from "./json-dialects.js";
import { networkOfJsonLists } from "./json-lists.js";

const MAX_DEPTH = 200;
/** Where Gephi and others put an item's attributes. */
const HOLDERS = ["attributes", "metadata", "data"];

export const EDGE_KEYS = ["edges", "links", "arcs", "elements"];
const GRAPH_KEYS = [...EDGE_KEYS, ..."nodes directed undirected multigraph graph attributes options data".split(" ")];

const NODE_COUNT = /^(n|nodes|(n|num|number_?of)_?(nodes|vertices)|(node|vertex)_?count|vertices)$/i;

const fault = (cause: string): PermflowError => new PermflowError("MALFORMED_FILE", cause);

/** Rounds the long numbers inside a list or an object to doubles. Refuses content that is nested too deep to write out. */
function withRoundedNumbers(content: unknown, depth = 0): unknown {
  if (typeof content !== "object" || content === null) return content;
  if (depth === MAX_DEPTH) throw new PermflowError("LIMIT_EXCEEDED", `an attribute is nested ${MAX_DEPTH} deep`);
  const inner = (part: unknown): unknown => withRoundedNumbers(part, depth + 1);
  if (Array.isArray(content)) return content.map(inner);
  const exact = numberText(content);
  return exact ? Number(exact) : Object.fromEntries(Object.entries(content).map(([name, part]) => [name, inner(part)]));
}

/** JSON has no infinity, so the text "Infinity" or a number such as 1e999 stands for it. */
function attributeValue(content: unknown): Value {
  if (content === "Infinity" || content === "-Infinity") return Number(content);
  const exact = isRecord(content) ? numberText(content) : undefined;
  if (exact === undefined) return valueFrom(withRoundedNumbers(content));
  return /^-?1e\+?999$/i.test(exact) ? Number(exact) : numberOrText(exact);
}

/** `used` are the fields that are no attributes. */
function setAttributes(
  columns: Columns,
  index: number,
  item: unknown,
  used: readonly string[],
  dialect: Dialect,
): void {
  const set = (attributes: unknown, left: readonly string[]): void => {
    for (const [name, content] of isRecord(attributes) ? Object.entries(attributes) : []) {
      if (left.includes(name)) continue;
      if (attributes === item && !dialect.strict && HOLDERS.includes(name) && isItem(content)) set(content, []);
      else columns.set(index, name, attributeValue(content));
    }
  };
  if (dialect.nested) set(fieldOf(item, "attributes"), []);
  else set(item, used);
}

/** Nodes without ids go by their places, as D3's do when two have the same name. */
function listNodes(listing: Listing, dialect: Dialect): void {
  const { nodes = [], nodeIds, strict } = dialect;
  const field = nodeIds.find((name) => fieldOf(nodes[0], name) !== undefined) ?? nodeIds[0];
  const names = nodes.map((node) => nameOf(isItem(node) ? fieldOf(node, field) : node));
  const unnamed =
    !strict && (field === "id" ? names.every((name) => name === undefined) : new Set(names).size < names.length);
  for (const [place, node] of nodes.entries()) {
    const name = unnamed ? String(place) : names[place];
    if (name === undefined) throw fault(`nodes[${place}] has no "${field}"`);
    setAttributes(listing.nodes, listing.addNode(name), node, unnamed ? [] : [field], dialect);
  }
}

function listEdges(listing: Listing, dialect: Dialect, notes: string[]): void {
  const { nodes, edges, nodeIds, edgeId, nested, edgeOf = (item: unknown): unknown => item } = dialect;
  const fields = endFieldsOf(edgeOf(edges[0])) ?? ["source", "target"];
  // A D3 simulation replaces the ends by the nodes themselves.
  const endOf = (edge: unknown, field: string): unknown => {
    const end = fieldOf(edge, field);
    return isItem(end) ? [...nodeIds, "index"].map((name) => fieldOf(end, name)).find((id) => id !== undefined) : end;
  };
  const everyEnd = (holds: (end: unknown) => boolean): boolean =>
    edges.every((edge) => fields.every((field) => holds(endOf(edgeOf(edge), field))));
  const byPlace =
    !nested &&
    everyEnd((end) => typeof end === "number" && nodes?.[end] !== undefined) &&
    (dialect.byPlace ||
      fieldOf(nodes?.[0], "id") === undefined ||
      !everyEnd((end) => listing.find(String(end)) !== undefined));
  if (byPlace && edges.length > 0) notes.push("the ends of the edges were read as places in the list of nodes, from 0");
  const used = [...fields, edgeId];
  for (const [place, item] of edges.entries()) {
    const edge = edgeOf(item);
    const [tail, head] = fields.map((field) => {
      const name = nameOf(endOf(edge, field));
      if (name === undefined) throw fault(`edges[${place}] has no "${field}"`);
      return byPlace ? Number(name) : nodes ? name : listing.mention(name);
    });
    const undirected = Boolean(dialect.undirected || (nested && fieldOf(edge, "undirected") === true));
    const arc = listing.addArc(tail, head, undirected, nameOf(fieldOf(edge, edgeId)));
    setAttributes(listing.arcs, arc, edge, used, dialect);
  }
}

/** Undefined if the JSON is not a graph. It must be strict JSON. */
export function readJsonGraph(text: string, options: NetworkOptions, notes: string[]): NetworkFile | undefined {
  const document = parseJsonExactly(text);
  const isGraph = EDGE_KEYS.some((key) => fieldOf(document, key) !== undefined);
  const arrays = isItem(document) && !isGraph ? networkOfArrays(document, attributeValue, notes) : undefined;
  const plain = arrays ?? (isGraph ? undefined : networkOfJsonLists(document, options, notes));
  if (plain) return plain;
  const dialect = dialectOf(document, options.layout);
  if (!dialect) return undefined;
  const listing = new Listing();
  listNodes(listing, dialect);
  listEdges(listing, dialect, notes);
  if (isGraph) readOtherKeys(listing, document as Item, dialect, notes);
  const own = fieldOf(document, dialect.nested ? "attributes" : "graph");
  return {
    ...listing.finish(dialect.description, notes),
    graphAttributes: isRecord(own) ? (withRoundedNumbers(own) as Item) : undefined,
    typed: dialect.nested,
    unsureOfDirection: dialect.undirected === undefined,
  };
}

/** Beside its edges, a document may name its terminals, and hold amounts such as `supplies`. A note names the rest. */
function readOtherKeys(listing: Listing, document: Item, { nodes }: Dialect, notes: string[]): void {
  const isTaken = (key: string, content: unknown): boolean => {
    const name = singular(key);
    if (name === "source" || name === "sink") {
      const terminals = [content].flat().map((end) => listing.find(nameOf(end) ?? ""));
      if (!terminals.every((node) => node !== undefined)) return false;
      for (const node of terminals) listing.nodes.set(node, TERMINAL, name);
      return true;
    }
    if (NODE_COUNT.test(key) && Number.isInteger(content)) {
      addCountedNodes(listing, content as number, notes);
      return true;
    }
    const entries = Array.isArray(content) || isItem(content) ? Object.entries(content) : [];
    if (entries.length === 0 || !entries.every(([, value]) => numberText(value) !== undefined)) return false;
    if (Array.isArray(content) && content.length === listing.arcCount && !BY_NODE.test(name)) {
      if (listing.arcs.byName.has(name)) return false;
      for (const [arc, value] of content.entries()) listing.arcs.set(arc, name, attributeValue(value));
      return true;
    }
    // A list goes by the order of the nodes if they are listed, and else by their numbers from 0.
    const byPlace = Array.isArray(content) && content.length === nodes?.length;
    const namesNodes = Array.isArray(content)
      ? !nodes && everyName(listing.names, (node) => Object.hasOwn(content, node))
      : entries.some(([node]) => listing.find(node) !== undefined);
    if ((!byPlace && !namesNodes) || listing.nodes.byName.has(name)) return false;
    for (const [node, value] of entries)
      listing.nodes.set(byPlace ? Number(node) : listing.mention(node), name, attributeValue(value));
    return true;
  };
  const unused = Object.keys(document).filter(
    (key) => (!GRAPH_KEYS.includes(key) || typeof document[key] === "number") && !isTaken(key, document[key]),
  );
  if (unused.length > 0) notes.push(`not used: ${listed("the key", unused)}`);
}
