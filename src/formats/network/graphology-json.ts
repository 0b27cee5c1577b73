import { PermflowError } from "../../base/errors.js";
import { isRecord } from "../../base/options.js";
import { show } from "../../base/text.js";
import { isInfinite } from "../cells.js";
import { numberText, parseJsonExactly } from "../json.js";
import { type AttributeValue, listedNetwork, type NetworkFile, type NetworkOptions } from "./network-file.js";

/** Reads what graphology's `export` gives. JSON has no infinity, so the text "Infinity" stands for it. */
export function readGraphologyJson(text: string, options: NetworkOptions): NetworkFile {
  const document = parseJsonExactly(text);
  if (!isRecord(document) || !Array.isArray(document.nodes) || !Array.isArray(document.edges)) {
    throw new PermflowError("MALFORMED_FILE", 'the JSON is not a graphology graph: it needs lists "nodes" and "edges"');
  }
  const undirected = isRecord(document.options) && document.options.type === "undirected";
  const nodes = document.nodes.map((node: unknown, place) => {
    const label = attributeOf(node, "label");
    return {
      name: nameIn(node, "key", `nodes[${place}]`),
      label: typeof label === "string" ? label : undefined,
      capacity: amountOf(attributeOf(node, options.nodeCapacity ?? "")),
    };
  });
  const edges = document.edges.map((edge: unknown, place) => ({
    source: nameIn(edge, "source", `edges[${place}]`),
    target: nameIn(edge, "target", `edges[${place}]`),
    key: isRecord(edge) && edge.key !== undefined ? nameIn(edge, "key", `edges[${place}]`) : undefined,
    undirected: undirected || (isRecord(edge) && edge.undirected === true),
    capacity: amountOf(attributeOf(edge, options.capacity ?? "capacity")),
  }));
  return listedNetwork(nodes, edges, options);
}

function nameIn(item: unknown, field: string, place: string): string {
  const value = isRecord(item) ? item[field] : undefined;
  const name = typeof value === "string" ? value : numberText(value);
  if (name === undefined) throw new PermflowError("MALFORMED_FILE", `${place} has no "${field}"`);
  return name;
}

function attributeOf(item: unknown, name: string): unknown {
  const attributes = isRecord(item) ? item.attributes : undefined;
  return isRecord(attributes) && Object.hasOwn(attributes, name) ? attributes[name] : undefined;
}

function amountOf(value: unknown): AttributeValue {
  if (value === undefined || (typeof value === "string" && isInfinite(value))) return value;
  return numberText(value) ?? { wrong: show(value) };
}
