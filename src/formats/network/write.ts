import { namesOf } from "../../base/options.js";
import { printable } from "../../base/text.js";
import { type Network, SINK, SOURCE } from "../../graph/network.js";
import { toFlowProblem } from "../../graph/problem.js";
import { jsonParts } from "../json.js";
import { writeDimacs } from "./dimacs.js";

/** Graphviz reads backslash escapes and HTML entities even inside a quoted label. */
function dotLabel(text: string): string {
  return `"${printable(text).replaceAll("&", "&amp;").replace(/["\\]/g, "\\$&")}"`;
}

function* writeDot(network: Network): Generator<string> {
  yield "digraph reduction {\n  rankdir=LR;\n";
  for (const { node, attributes } of network.nodeEntries()) yield `  ${node} [label=${dotLabel(attributes.label)}];\n`;
  for (const { source, target, attributes } of network.edgeEntries()) {
    yield `  ${source} -> ${target} [label=${attributes.capacity}, capacity=${attributes.capacity}];\n`;
  }
  yield "}\n";
}

async function writeGexf(network: Network): Promise<string[]> {
  const { write } = await import("graphology-gexf");
  // XML cannot hold control characters at all.
  network.updateEachNodeAttributes((_node, attributes) => ({ ...attributes, label: printable(attributes.label) }));
  // Without the date, so that the same input gives the same file.
  return [write(network).replace(/ lastmodifieddate="[^"]*"/, ""), "\n"];
}

export const NETWORK_WRITERS = {
  dimacs: (network) => writeDimacs(toFlowProblem(network, SOURCE, SINK, {})),
  gexf: writeGexf,
  dot: writeDot,
  json: (network) => jsonParts(network.export()),
} satisfies Record<string, (network: Network) => Iterable<string> | Promise<Iterable<string>>>;

export const writableNetworkFormats = namesOf(NETWORK_WRITERS);
