import { PermflowError } from "../../base/errors.js";
import { checkOptions, choose, namesOf } from "../../base/options.js";
import { type FlowProblem, findTerminals } from "../../flow/network/problem.js";
import { asciiChunks, decode, glimpse } from "../decode.js";
import { collect, type Opened, open, type Source } from "../source.js";
import { readDimacs } from "./dimacs.js";
import { readJsonGraph } from "./json-graph.js";
import type { NetworkFile, NetworkOptions } from "./network-file.js";

type Format = NonNullable<NetworkOptions["format"]>;
type Reader = (opened: Opened, options: NetworkOptions) => Promise<NetworkFile>;

/** An XML document takes some thirty times its size in memory. */
const MAX_XML_BYTES = 64 * 2 ** 20;

async function textOf(opened: Opened, limit?: number): Promise<string> {
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(glimpse(opened))?.[1];
  return decode(
    await collect(opened.chunks, "DIMACS is read as a stream and takes larger networks", limit),
    [],
    declared,
  );
}

const READERS: Record<Format, Reader> = {
  async dimacs(opened, { capacity, nodeCapacity }) {
    if ((capacity ?? "capacity") === "capacity" && nodeCapacity === undefined) return readDimacs(asciiChunks(opened));
    throw new PermflowError("INVALID_OPTION", "a DIMACS file has no attributes to choose capacities from");
  },
  json: async (opened, options) => readJsonGraph(await textOf(opened), options),
  gexf: async (opened, options) => (await import("./xml.js")).readGexf(await textOf(opened, MAX_XML_BYTES), options),
  graphml: async (opened, options) =>
    (await import("./xml.js")).readGraphml(await textOf(opened, MAX_XML_BYTES), options),
};

export const networkFormats = namesOf(READERS);

function detect(opened: Opened): Format {
  const start = glimpse(opened).trimStart();
  if (start.startsWith("{")) return "json";
  if (start.startsWith("<")) return /<(\w+:)?gexf/.test(start) ? "gexf" : "graphml";
  if (!start.startsWith("%%")) return "dimacs";
  throw new PermflowError("MALFORMED_FILE", "the file holds a matrix, not a network; the network command converts it");
}

/** Reads a network in any supported format, which is found from the content. */
export async function readNetwork(source: Source, options: NetworkOptions = {}): Promise<FlowProblem> {
  checkOptions(options, { format: "string", source: "any", sink: "any", capacity: "string", nodeCapacity: "string" });
  const opened = await open(source);
  const file = await choose(READERS, options.format ?? detect(opened), "format")(opened, options);
  const terminals = (role: "source" | "sink", own: readonly number[]): readonly number[] => {
    if (options[role] !== undefined) return findTerminals(options[role], role, file.findNode);
    if (own.length > 0) return own;
    throw new PermflowError("INVALID_INPUT", `the file names no ${role}; give one with --${role}`);
  };
  return { ...file, sources: terminals("source", file.sources), sinks: terminals("sink", file.sinks) };
}
