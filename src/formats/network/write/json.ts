import type { NetworkFile } from "../network-file.js";
import { Compound, isNumber, textOf, type Value } from "../values.js";
import {
  arcFields,
  directionOf,
  distinctKeys,
  type Field,
  hasParallelArcs,
  nodeFields,
  refuseMixed,
} from "./fields.js";

/** A number keeps every digit. `infinite` turns the word Infinity into what the file's readers take for it. */
function jsonOf(value: Value, infinite: (word: string) => string): string | undefined {
  if (value === Infinity || value === -Infinity) return infinite(String(value));
  return isNumber(value) || value instanceof Compound ? textOf(value) : JSON.stringify(value);
}

function membersOf(fields: readonly Field[], index: number, infinite: (word: string) => string): string[] {
  return fields.flatMap(({ name, valueAt }) => {
    const text = jsonOf(valueAt(index), infinite);
    return text === undefined ? [] : [`${JSON.stringify(name)}:${text}`];
  });
}

function* list(name: string, count: number, members: (index: number) => string[]): Generator<string> {
  yield `,"${name}":[`;
  for (let index = 0; index < count; index++) yield `${index > 0 ? "," : ""}{${members(index).join(",")}}`;
  yield "]";
}

function endsOf({ nodeName, tails, heads }: NetworkFile, arc: number): string {
  return `"source":${JSON.stringify(nodeName(tails[arc]))},"target":${JSON.stringify(nodeName(heads[arc]))}`;
}

/** What graphology's `import` takes. */
export function* writeGraphologyJson(file: NetworkFile): Generator<string> {
  const [nodes, arcs, keys, type] = [nodeFields(file), arcFields(file), distinctKeys(file), directionOf(file)];
  const attributes = (fields: Field[], index: number): string[] => {
    const members = membersOf(fields, index, JSON.stringify);
    return members.length > 0 ? [`"attributes":{${members.join(",")}}`] : [];
  };
  const options = { type, multi: hasParallelArcs(file), allowSelfLoops: true };
  yield JSON.stringify({ options, attributes: file.graphAttributes ?? {} }).slice(0, -1);
  yield* list("nodes", file.nodeCount, (node) => [
    `"key":${JSON.stringify(file.nodeName(node))}`,
    ...attributes(nodes, node),
  ]);
  yield* list("edges", file.tails.length, (arc) => [
    `"key":${JSON.stringify(keys?.[arc] ?? `e${arc}`)}`,
    endsOf(file, arc),
    ...attributes(arcs, arc),
    ...(type === "mixed" && file.twoWay?.[arc] ? ['"undirected":true'] : []),
  ]);
  yield "}\n";
}

/** What NetworkX's `node_link_graph` takes. 1e999 is valid JSON, and infinite in Python and in JavaScript. */
export function* writeNodeLinkJson(file: NetworkFile): Generator<string> {
  refuseMixed(file, "node-link JSON");
  const [nodes, arcs] = [nodeFields(file, ["id"]), arcFields(file, ["source", "target", "key"])];
  const infinite = (word: string): string => word.replace("Infinity", "1e999");
  const kind = { directed: directionOf(file) === "directed", multigraph: hasParallelArcs(file) };
  yield JSON.stringify({ ...kind, graph: file.graphAttributes ?? {} }).slice(0, -1);
  yield* list("nodes", file.nodeCount, (node) => [
    `"id":${JSON.stringify(file.nodeName(node))}`,
    ...membersOf(nodes, node, infinite),
  ]);
  yield* list("edges", file.tails.length, (arc) => [endsOf(file, arc), ...membersOf(arcs, arc, infinite)]);
  yield "}\n";
}
