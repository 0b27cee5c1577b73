import { DOMParser, type Element } from "@xmldom/xmldom";
import { malformed, messageOf, PermflowError } from "../../base/errors.js";
import { printable } from "../../base/text.js";
import { type ListedEdge, listedNetwork, type NetworkFile, type NetworkOptions } from "./network-file.js";

type Domain = "node" | "edge";
/** Reads one named attribute of a node or an edge. */
type AttributeReader = (item: Element) => string | undefined;

function parseXml(text: string, rootName: string): Element {
  let root: Element | null;
  let problem: PermflowError | undefined;
  try {
    const onError = (level: string, message: string, context: { locator?: { lineNumber?: number } }): void => {
      if (level === "warning") return;
      problem ??= malformed(context.locator?.lineNumber || 1, `not valid XML (${printable(message).slice(0, 200)})`);
      throw problem;
    };
    root = new DOMParser({ onError }).parseFromString(text.trimStart(), "text/xml").documentElement;
  } catch (error) {
    throw problem ?? new PermflowError("MALFORMED_FILE", `not valid XML (${printable(messageOf(error))})`);
  }
  if (root?.localName !== rootName) throw new PermflowError("MALFORMED_FILE", `the XML's root is not <${rootName}>`);
  return root;
}

function within(parent: Element, name: string): Element[] {
  return Array.from(parent.getElementsByTagNameNS("*", name));
}

function optional(element: Element | undefined, name: string): string | undefined {
  return element?.hasAttribute(name) ? (element.getAttribute(name) as string) : undefined;
}

function required(element: Element, name: string): string {
  const value = optional(element, name);
  if (value === undefined) throw malformed(element.lineNumber ?? 1, `<${element.localName}> has no ${name}`);
  return value;
}

function childrenOf(parent: Element, name: string): Element[] {
  return Array.from(parent.childNodes).filter((child): child is Element => child.localName === name);
}

/** What GEXF and GraphML share: elements named node and edge, with ids, sources and targets. */
function readItems(
  root: Element,
  options: NetworkOptions,
  attribute: (domain: Domain, name: string) => AttributeReader,
  isUndirected: (edge: Element) => boolean,
): NetworkFile {
  // igraph calls a label a name.
  const [label, name] = [attribute("node", "label"), attribute("node", "name")];
  const nodeCapacity = attribute("node", options.nodeCapacity ?? "");
  const capacity = attribute("edge", options.capacity ?? "capacity");
  const nodes = within(root, "node").map((node) => ({
    name: required(node, "id"),
    label: label(node) ?? name(node),
    capacity: nodeCapacity(node),
  }));
  const edges = within(root, "edge").map(
    (edge): ListedEdge => ({
      key: optional(edge, "id"),
      source: required(edge, "source"),
      target: required(edge, "target"),
      undirected: isUndirected(edge),
      capacity: capacity(edge),
    }),
  );
  return listedNetwork(nodes, edges, options);
}

function onlyGraph(root: Element): Element {
  const graphs = childrenOf(root, "graph");
  if (graphs.length !== 1) throw new PermflowError("MALFORMED_FILE", `the file holds ${graphs.length} graphs, not one`);
  return graphs[0];
}

export function readGexf(text: string, options: NetworkOptions): NetworkFile {
  const graph = onlyGraph(parseXml(text, "gexf"));
  const attribute = (domain: Domain, name: string): AttributeReader => {
    const declared = childrenOf(graph, "attributes")
      .filter((group) => optional(group, "class") === domain)
      .flatMap((group) => childrenOf(group, "attribute"));
    const declaration =
      declared.find((item) => optional(item, "title") === name) ??
      declared.find((item) => optional(item, "id") === name);
    // The format has its own `weight` and `label`, and a weight that is left out is 1.
    if (!declaration)
      return (item) => optional(item, name) ?? (name === "weight" && domain === "edge" ? "1" : undefined);
    const id = required(declaration, "id");
    const fallback = childrenOf(declaration, "default")[0]?.textContent ?? undefined;
    return (item) => {
      const values = childrenOf(item, "attvalues")
        .flatMap((group) => childrenOf(group, "attvalue"))
        .filter((value) => (optional(value, "for") ?? optional(value, "id")) === id);
      if (values.length > 1)
        throw malformed(item.lineNumber ?? 1, `the ${domain}'s ${printable(name)} changes over time`);
      return optional(values[0], "value") ?? optional(item, name) ?? fallback;
    };
  };
  const usual = optional(graph, "defaultedgetype") ?? "undirected";
  return readItems(graph, options, attribute, (edge) => (optional(edge, "type") ?? usual) !== "directed");
}

export function readGraphml(text: string, options: NetworkOptions): NetworkFile {
  const root = parseXml(text, "graphml");
  const graph = onlyGraph(root);
  const [hyperedge] = within(graph, "hyperedge");
  if (hyperedge) throw malformed(hyperedge.lineNumber ?? 1, "a hyperedge cannot carry a flow");
  const attribute = (domain: Domain, name: string): AttributeReader => {
    // NetworkX declares a key for each type that an attribute takes.
    const keys = childrenOf(root, "key").filter(
      (key) =>
        [domain, "all"].includes(optional(key, "for") ?? "all") &&
        (optional(key, "attr.name") ?? optional(key, "id")) === name,
    );
    const ids = keys.map((key) => optional(key, "id"));
    const [fallback] = keys.flatMap((key) => childrenOf(key, "default"));
    return (item) =>
      (childrenOf(item, "data").find((data) => ids.includes(optional(data, "key"))) ?? fallback)?.textContent ??
      undefined;
  };
  const usual = String(optional(graph, "edgedefault") !== "undirected");
  return readItems(graph, options, attribute, (edge) => ["false", "0"].includes(optional(edge, "directed") ?? usual));
}
