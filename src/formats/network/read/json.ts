// The JSON of graphology, NetworkX, D3, vis.js and Cytoscape. All list nodes and edges, each in a way of its own.
import { PermflowError } from "../../../base/errors.js";
import { isRecord } from "../../../base/options.js";
import { show } from "../../../base/text.js";
import { isInfinite } from "../../cells.js";
import { numberText, parseJsonExactly } from "../../json.js";
import { type Columns, Listing } from "../listing.js";
import type { NetworkFile } from "../network-file.js";
import { numberOrText, type Value, valueFrom } from "../values.js";

type Item = Record<string, unknown>;

interface Dialect {
  readonly description: string;
  /** Undefined if the file lists only edges. */
  readonly nodes: readonly unknown[] | undefined;
  readonly edges: readonly unknown[];
  /** The fields that may name a node, best first, and the one that names an edge. */
  readonly nodeIds: readonly string[];
  readonly edgeId: string;
  /** Undefined if the file does not say. */
  readonly undirected: boolean | undefined;
  /** graphology keeps a user's attributes apart from its own fields, among which is `undirected`. */
  readonly nested?: boolean;
  readonly typed?: boolean;
  /** Whether the ends are known to be places in the list of nodes. */
  readonly byPlace?: boolean;
}

const END_FIELDS = [
  ["source", "target"],
  ["from", "to"],
];
const MAX_DEPTH = 200;

const fault = (cause: string): PermflowError => new PermflowError("MALFORMED_FILE", cause);

function fieldOf(item: unknown, name: string): unknown {
  return isRecord(item) && Object.hasOwn(item, name) ? item[name] : undefined;
}

const endFieldsOf = (edge: unknown): string[] | undefined =>
  END_FIELDS.find((fields) => fields.every((field) => fieldOf(edge, field) !== undefined));

/** Python writes `Infinity` and `NaN` bare, which JSON does not allow. */
export function withoutPythonWords(text: string): string {
  if (!/[:,[]\s*(-?Infinity|NaN)\b/.test(text)) return text;
  let inString = false;
  return text.replace(/\\.|"|-?Infinity|NaN/g, (token) => {
    if (token === '"') inString = !inString;
    if (inString || /^["\\]/.test(token)) return token;
    return token === "NaN" ? "null" : `"${token}"`;
  });
}

function dialectOf(document: unknown): Dialect | undefined {
  const directed = fieldOf(document, "directed");
  const undirected = typeof directed === "boolean" ? !directed : undefined;
  const elements = fieldOf(document, "elements") ?? document;
  const [nodes, edges] = [fieldOf(elements, "nodes"), fieldOf(elements, "edges") ?? fieldOf(elements, "links")];
  const first = [elements, nodes, edges].find((list) => Array.isArray(list) && list.length > 0) as
    | unknown[]
    | undefined;
  if (elements !== document || fieldOf(fieldOf(first?.[0], "data"), "id") !== undefined) {
    return cytoscape(Array.isArray(elements) ? elements : [nodes ?? [], edges ?? []].flat(), undirected);
  }
  const plain = { description: "node-link JSON", nodeIds: ["id", "name", "label"], edgeId: "id", undirected };
  if (Array.isArray(document) && document.length > 0 && document.every(isTriple)) {
    return { ...plain, nodes: undefined, edges: document.map(edgeOfTriple) };
  }
  if (Array.isArray(document)) return endFieldsOf(document[0]) && { ...plain, nodes: undefined, edges: document };
  const adjacency = fieldOf(document, "adjacency");
  const networkx = { ...plain, description: "NetworkX JSON", edgeId: "key", typed: true };
  if (Array.isArray(nodes) && Array.isArray(adjacency) && undirected !== undefined) {
    return { ...networkx, nodes, edges: edgesOfAdjacency(nodes, adjacency, undirected) };
  }
  const neighbours = isRecord(document) ? Object.values(document) : [];
  if (neighbours.every(holdsRecords) && neighbours.some((inner) => Object.keys(inner as Item).length > 0)) {
    return { ...networkx, nodes: undefined, edges: edgesOfDictionary(document as Record<string, Item>) };
  }
  if (!Array.isArray(edges) || !(nodes === undefined || Array.isArray(nodes))) return undefined;
  // Up to version 1.9 it wrote the graph's attributes as a list, and up to 1.11 the ends as places.
  if (undirected !== undefined)
    return { ...networkx, nodes, edges, byPlace: Array.isArray(fieldOf(document, "graph")) };
  if (fieldOf(nodes?.[0], "key") === undefined && fieldOf(document, "options") === undefined)
    return { ...plain, nodes, edges };
  const own = { description: "graphology JSON", nodeIds: ["key"], edgeId: "key", nested: true, typed: true };
  return { ...own, nodes, edges, undirected: fieldOf(fieldOf(document, "options"), "type") === "undirected" };
}

function cytoscape(elements: readonly unknown[], undirected: boolean | undefined): Dialect {
  const items = elements.map((element) => fieldOf(element, "data"));
  const isEdge = (item: unknown, place: number): boolean =>
    fieldOf(elements[place], "group") === "edges" ||
    (fieldOf(item, "source") !== undefined && fieldOf(item, "target") !== undefined);
  const [nodes, edges] = [items.filter((item, place) => !isEdge(item, place)), items.filter(isEdge)];
  return { description: "Cytoscape JSON", nodes, edges, nodeIds: ["id"], edgeId: "id", undirected };
}

/** NetworkX's `adjacency_data`, which lists an undirected edge at both its ends. */
function edgesOfAdjacency(nodes: readonly unknown[], adjacency: readonly unknown[], undirected: boolean): Item[] {
  const done = new Set<string | undefined>();
  return adjacency.flatMap((neighbours, place) => {
    if (!Array.isArray(neighbours)) throw fault(`adjacency[${place}] is ${show(neighbours)}, not a list`);
    const source = fieldOf(nodes[place], "id");
    const edges = neighbours.flatMap((neighbour) => {
      const { id: target, ...attributes } = isRecord(neighbour) ? neighbour : ({} as Item);
      return undirected && done.has(nameOf(target)) ? [] : [{ ...attributes, source, target }];
    });
    done.add(nameOf(source));
    return edges;
  });
}

/** Two ends with their attributes, or two names and perhaps a capacity. Rows of numbers alone are a matrix. */
function isTriple(item: unknown): item is unknown[] {
  if (!Array.isArray(item) || item.length < 2 || item.length > 3) return false;
  const [tail, head, amount = 0] = item;
  const isName = (end: unknown): boolean => typeof end === "string" && !isInfinite(end);
  return numberText(amount) === undefined && amount !== "Infinity" ? isRecord(amount) : isName(tail) && isName(head);
}

function edgeOfTriple([source, target, third]: unknown[]): Item {
  const attributes = isRecord(third) && numberText(third) === undefined ? third : { capacity: third };
  return { ...attributes, source, target };
}

const holdsRecords = (item: unknown): boolean =>
  isRecord(item) && Object.values(item).every((inner) => isRecord(inner) && numberText(inner) === undefined);

/** NetworkX's `to_dict_of_dicts`. */
function edgesOfDictionary(dictionary: Record<string, Item>): Item[] {
  return Object.entries(dictionary).flatMap(([source, neighbours]) =>
    Object.entries(neighbours).map(([target, attributes]) => ({ ...(attributes as Item), source, target })),
  );
}

/** A list was a tuple in Python, and is named as Python prints it. */
function nameOf(id: unknown, depth = 0): string | undefined {
  if (typeof id === "string") return depth === 0 ? id : `'${id}'`;
  if (typeof id === "boolean") return id ? "True" : "False";
  if (!Array.isArray(id) || depth === MAX_DEPTH) return numberText(id);
  const parts = id.map((part) => nameOf(part, depth + 1) ?? "None");
  return `(${parts.join(", ")}${parts.length === 1 ? "," : ""})`;
}

/** Inside a list or an object a long number is an ordinary one again. It is refused if it is nested too deep to write. */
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

function setAttributes(
  columns: Columns,
  index: number,
  item: unknown,
  used: readonly string[],
  nested?: boolean,
): void {
  const attributes = nested ? fieldOf(item, "attributes") : item;
  if (!isRecord(attributes)) return;
  for (const name of Object.keys(attributes)) {
    if (nested || !used.includes(name)) columns.set(index, name, attributeValue(attributes[name]));
  }
}

/** Nodes without ids go by their places, as D3's do when two have the same name. */
function listNodes(listing: Listing, { nodes = [], nodeIds, nested, typed }: Dialect): void {
  const field = nodeIds.find((name) => fieldOf(nodes[0], name) !== undefined) ?? nodeIds[0];
  const names = nodes.map((node) => nameOf(isRecord(node) ? fieldOf(node, field) : node));
  const unnamed =
    !typed && (field === "id" ? names.every((name) => name === undefined) : new Set(names).size < names.length);
  for (const [place, node] of nodes.entries()) {
    const name = unnamed ? String(place) : names[place];
    if (name === undefined) throw fault(`nodes[${place}] has no "${field}"`);
    setAttributes(listing.nodes, listing.addNode(name), node, unnamed ? [] : [field], nested);
  }
}

function listEdges(listing: Listing, dialect: Dialect, notes: string[]): void {
  const { nodes, edges, nodeIds, edgeId, nested } = dialect;
  const fields = endFieldsOf(edges[0]) ?? END_FIELDS[0];
  // A D3 simulation replaces the ends by the nodes themselves.
  const endOf = (edge: unknown, field: string): unknown => {
    const end = fieldOf(edge, field);
    return isRecord(end) && numberText(end) === undefined
      ? [...nodeIds, "index"].map((name) => fieldOf(end, name)).find((id) => id !== undefined)
      : end;
  };
  const everyEnd = (holds: (end: unknown) => boolean): boolean =>
    edges.every((edge) => fields.every((field) => holds(endOf(edge, field))));
  const byPlace =
    !nested &&
    everyEnd((end) => typeof end === "number" && nodes?.[end] !== undefined) &&
    (dialect.byPlace ||
      fieldOf(nodes?.[0], "id") === undefined ||
      !everyEnd((end) => listing.find(String(end)) !== undefined));
  if (byPlace && edges.length > 0) notes.push("the ends of the edges were read as places in the list of nodes, from 0");
  const used = [...fields, edgeId];
  for (const [place, edge] of edges.entries()) {
    const [tail, head] = fields.map((field) => {
      const name = nameOf(endOf(edge, field));
      if (name === undefined) throw fault(`edges[${place}] has no "${field}"`);
      return byPlace ? Number(name) : nodes ? name : listing.mention(name);
    });
    const undirected = Boolean(dialect.undirected || (nested && fieldOf(edge, "undirected") === true));
    setAttributes(
      listing.arcs,
      listing.addArc(tail, head, undirected, nameOf(fieldOf(edge, edgeId))),
      edge,
      used,
      nested,
    );
  }
}

/** Undefined if the JSON is not a graph. */
export function readJsonGraph(text: string, notes: string[]): NetworkFile | undefined {
  const document = parseJsonExactly(text);
  const dialect = dialectOf(document);
  if (!dialect) return undefined;
  const listing = new Listing();
  listNodes(listing, dialect);
  listEdges(listing, dialect, notes);
  const own = fieldOf(document, dialect.nested ? "attributes" : "graph");
  return {
    ...listing.finish(dialect.description, notes),
    graphAttributes: isRecord(own) ? (withRoundedNumbers(own) as Item) : undefined,
    typed: dialect.typed,
    unsureOfDirection: dialect.undirected === undefined,
  };
}
