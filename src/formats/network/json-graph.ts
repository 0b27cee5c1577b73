import { PermflowError } from "../../base/errors.js";
import { isRecord } from "../../base/options.js";
import { show } from "../../base/text.js";
import { isInfinite } from "../cells.js";
import { numberText, parseJsonExactly } from "../json.js";
import { type AttributeValue, listedNetwork, type NetworkFile, type NetworkOptions } from "./network-file.js";

/**
 * Reads what graphology's `export` gives, or NetworkX's `node_link_data`, whose nodes have an `id` for a `key` and whose
 * attributes are not nested. JSON has no infinity, so the text "Infinity" stands for it.
 */
export function readJsonGraph(text: string, options: NetworkOptions): NetworkFile {
  const document = parseJsonExactly(text);
  const edgeList = isRecord(document) && (document.edges ?? document.links);
  if (!isRecord(document) || !Array.isArray(document.nodes) || !Array.isArray(edgeList)) {
    throw new PermflowError("MALFORMED_FILE", 'the JSON is not a graph: it needs lists "nodes" and "edges"');
  }
  const nodeLink = typeof document.directed === "boolean";
  const undirected = nodeLink ? !document.directed : fieldOf(document.options, "type") === "undirected";
  const attributeOf = (item: unknown, name: string): unknown =>
    fieldOf(nodeLink ? item : fieldOf(item, "attributes"), name);
  const nodes = document.nodes.map((node: unknown, place) => {
    const label = attributeOf(node, "label");
    return {
      name: nameIn(node, nodeLink ? "id" : "key", `nodes[${place}]`),
      label: typeof label === "string" ? label : undefined,
      capacity: amountOf(attributeOf(node, options.nodeCapacity ?? "")),
    };
  });
  const edges = edgeList.map((edge: unknown, place) => ({
    source: nameIn(edge, "source", `edges[${place}]`),
    target: nameIn(edge, "target", `edges[${place}]`),
    key: fieldOf(edge, "key") === undefined ? undefined : nameIn(edge, "key", `edges[${place}]`),
    undirected: undirected || fieldOf(edge, "undirected") === true,
    capacity: amountOf(attributeOf(edge, options.capacity ?? "capacity")),
  }));
  return listedNetwork(nodes, edges, options);
}

function fieldOf(item: unknown, name: string): unknown {
  return isRecord(item) && Object.hasOwn(item, name) ? item[name] : undefined;
}

function nameIn(item: unknown, field: string, place: string): string {
  const value = fieldOf(item, field);
  const name = typeof value === "string" ? value : numberText(value);
  if (name === undefined) throw new PermflowError("MALFORMED_FILE", `${place} has no "${field}"`);
  return name;
}

function amountOf(value: unknown): AttributeValue {
  if (value === undefined || (typeof value === "string" && isInfinite(value))) return value;
  return numberText(value) ?? { wrong: show(value) };
}
