import type { NetworkFile } from "../network-file.js";
import { isNumber, textOf, type Value } from "../values.js";
import { arcFields, directionOf, type Field, freeName, hasParallelArcs, nodeFields, refuseMixed } from "./fields.js";

/** GML is ASCII, with references for all else. */
function quoted(text: string): string {
  return `"${text.replace(/[^ -~]|["&]/gu, (character) => `&#${character.codePointAt(0)};`)}"`;
}

/** A number with an exponent needs a point, and there are no truth values. */
function gmlOf(value: Value): string | undefined {
  const text = textOf(typeof value === "boolean" ? Number(value) : value);
  if (text === undefined || !(isNumber(value) || typeof value === "boolean"))
    return text === undefined ? text : quoted(text);
  return text.replace(/^(-?\d+)e/, "$1.0e").replace(/^(-?)Infinity/, (_, sign) => `${sign || "+"}INF`);
}

/** A key is a letter and then letters, digits or underscores. */
function pairWriter(fields: readonly Field[]): (index: number) => string {
  const keys: string[] = [];
  for (const { name } of fields) {
    const word = name.replace(/\W+/g, "_").replace(/^(?![a-z])/i, "x");
    keys.push(
      freeName(word, (key) => keys.includes(key) || (key !== name && fields.some((other) => other.name === key))),
    );
  }
  return (index) =>
    fields
      .map(({ valueAt }, field) => [keys[field], gmlOf(valueAt(index))])
      .map(([key, text]) => (text === undefined ? "" : `    ${key} ${text}\n`))
      .join("");
}

/** A node's name is its label, as NetworkX has it, and so a label of its own is written as `name`. */
export function* writeGml(file: NetworkFile): Generator<string> {
  refuseMixed(file, "GML");
  const own = nodeFields(file, ["id"]);
  const spare = freeName("name", (name) => file.nodeAttributes.has(name));
  const nodePairs = pairWriter(own.map((field) => (field.name === "label" ? { ...field, name: spare } : field)));
  const arcPairs = pairWriter(arcFields(file, ["source", "target", "key"]));
  yield `graph [\n  directed ${Number(directionOf(file) === "directed")}\n${hasParallelArcs(file) ? "  multigraph 1\n" : ""}`;
  for (let node = 0; node < file.nodeCount; node++) {
    yield `  node [\n    id ${node}\n    label ${quoted(file.nodeName(node))}\n${nodePairs(node)}  ]\n`;
  }
  for (const [arc, tail] of file.tails.entries()) {
    yield `  edge [\n    source ${tail}\n    target ${file.heads[arc]}\n${arcPairs(arc)}  ]\n`;
  }
  yield "]\n";
}
