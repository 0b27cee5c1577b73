// A network as parallel lists in JSON: `tails`, `heads` and so on, as `permflow/flow` takes them, or as OR-Tools names them.

import { PermflowError } from "../../../base/errors.js";
import { checkLimit, wholeNumber } from "../../../base/options.js";
import { counted, show } from "../../../base/text.js";
import { MAX_NODES } from "../../../model/network.js";
import { listed } from "../../readings.js";
import { bareName } from "../attributes.js";
import { Listing } from "../listing.js";
import type { NetworkFile } from "../network-file.js";
import type { Value } from "../values.js";
import { endsByName } from "./end-names.js";
import { type Item, nameOf } from "./json-dialects.js";

/** The lists that have an entry for each node, even where nodes and arcs are equally many. */
export const BY_NODE = /^(supply|demand|balance|nodecapacity|name|label|node.+)$/;

/** A key such as `supplies` as the name of an attribute. */
export const singular = (key: string): string => key.replace(/ies$/, "y").replace(/(?<!s|u)s$/, "");

/** Undefined if the object has no two lists of ends. `attributeOf` turns an entry into an attribute's value. */
export function networkOfArrays(
  document: Item,
  attributeOf: (content: unknown) => Value,
  notes: string[],
): NetworkFile | undefined {
  const ends = endKeysOf(document);
  if (!ends) return undefined;
  const [tails, heads] = ends.map((key) => document[key] as unknown[]);
  const {
    nodeCount,
    undirected,
    source,
    sources = source,
    sink,
    sinks = sink,
    ...others
  } = Object.fromEntries(Object.entries(document).filter(([key]) => !ends.includes(key)));
  const lists = Object.entries(others).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  // In pandas' columns, whose names are singular, every list of the arcs' length belongs to the arcs.
  const isByNode = ([key, list]: [string, unknown[]]): boolean =>
    list.length !== tails.length
      ? !/capacit|cost|bound/i.test(key) || /node/i.test(key)
      : key !== singular(key) && BY_NODE.test(bareName(singular(key)));
  const [byNode, byArc] = [lists.filter(isByNode), lists.filter((entry) => !isByNode(entry))];
  const areNumbered = ends[0] === "tails" || nodeCount !== undefined || byNode.length > 0;
  const listing = new Listing();
  if (areNumbered) addNumberedNodes(listing, [tails, heads], nodeCount, byNode);
  const nodeOf = (end: unknown, place: string): number => {
    const name = nameOf(end);
    if (areNumbered && typeof end === "number" && listing.names.at(end) !== undefined) return end;
    if (name !== undefined && (!areNumbered || listing.find(name) !== undefined)) return listing.mention(name);
    throw new PermflowError("UNKNOWN_NODE", `${place} is ${show(end)}, which is no node`);
  };
  for (const [key, list] of [[ends[1], heads], ["undirected", undirected], ...byArc] as const)
    checkLength(key, list, tails.length, "arc");
  for (const [arc, tail] of tails.entries()) {
    const isTwoWay = Array.isArray(undirected) ? undirected[arc] : undirected;
    listing.addArc(nodeOf(tail, `${ends[0]}[${arc}]`), nodeOf(heads[arc], `${ends[1]}[${arc}]`), Boolean(isTwoWay));
  }
  for (const [key, list] of byArc)
    for (const [arc, content] of list.entries()) listing.arcs.set(arc, singular(key), attributeOf(content));
  for (const [key, list] of byNode.filter(([name]) => name !== "names")) {
    checkLength(key, list, listing.names.length, "node");
    for (const [node, content] of list.entries()) listing.nodes.set(node, singular(key), attributeOf(content));
  }
  const unused = Object.keys(others).filter((key) => !Array.isArray(others[key]));
  if (unused.length > 0) notes.push(`not used: ${listed("the key", unused)}`);
  const file = listing.finish(`JSON lists of ${ends.map(show).join(" and ")}`, notes);
  const terminals = (given: unknown, role: string): number[] | undefined =>
    given === undefined ? undefined : [given].flat().map((node) => nodeOf(node, `the ${role}`));
  return {
    ...file,
    sources: terminals(sources, "source") ?? file.sources,
    sinks: terminals(sinks, "sink") ?? file.sinks,
    unsureOfDirection: undirected === undefined && ends[0] !== "tails",
  };
}

function endKeysOf(document: Item): string[] | undefined {
  const keys = Object.keys(document).filter((key) => Array.isArray(document[key]));
  // "sources" and "sinks" are the terminals, unless nothing else could be the ends.
  const ends = [keys.filter((key) => singular(key) !== "sink"), keys]
    .map((names) => endsByName(names.map(singular))?.map((place) => names[place]))
    .find(Boolean);
  // A matrix by its columns may have nodes called source and sink too.
  const isMatrix = keys.every((key) => key === singular(key) && (document[key] as unknown[]).length === keys.length);
  return ends && (!isMatrix || (document[ends[0]] as unknown[]).some((end) => typeof end === "string"))
    ? ends
    : undefined;
}

/** The nodes count from 0, up to `nodeCount`, the length of a list by node, or the largest end. */
function addNumberedNodes(
  listing: Listing,
  ends: unknown[][],
  nodeCount: unknown,
  byNode: [string, unknown[]][],
): void {
  const names = byNode.find(([key]) => key === "names")?.[1];
  const largest = ends
    .flat()
    .reduce<number>((most, end) => (Number.isInteger(end) ? Math.max(most, end as number) : most), -1);
  const count = wholeNumber(nodeCount ?? byNode[0]?.[1].length ?? largest + 1, "nodeCount");
  checkLimit(count, MAX_NODES, "nodes");
  checkLength("names", names, count, "node");
  for (let node = 0; node < count; node++) listing.addNode(nameOf(names?.[node]) ?? String(node));
}

function checkLength(key: string, list: unknown, length: number, item: string): void {
  if (!Array.isArray(list) || list.length === length) return;
  throw new PermflowError(
    "MALFORMED_FILE",
    `${show(key)} has ${counted(list.length, "entry", "entries")} for ${counted(length, item)}`,
  );
}
