import { PermflowError } from "../../base/errors.js";
import { choose, namesOf } from "../../base/options.js";
import type { CostProblem } from "../../flow/cheapest/problem.js";
import type { CutProblem } from "../../flow/cuts/result.js";
import type { FlowProblem } from "../../flow/network/problem.js";
import { asciiChunks, decode, glimpse } from "../decode.js";
import { collect, type Opened, open, type Source } from "../source.js";
import { refuseUnread } from "../unread.js";
import { networkFormatOf } from "./detect.js";
import { readDimacs } from "./dimacs-reader.js";
import { readJsonGraph } from "./json-graph.js";
import type { NetworkFile } from "./network-file.js";
import { checkNetworkOptions, type NetworkOptions } from "./options.js";
import { costProblemOf, cutProblemOf, type FromFile, flowProblemOf } from "./problems.js";

type Reader = (opened: Opened, options: NetworkOptions) => Promise<NetworkFile>;

const READERS: Record<string, Reader> = {
  dimacs: (opened) => readDimacs(asciiChunks(opened)),
  async json(opened, { encoding }) {
    const notes: string[] = [];
    const text = await decode(await collect(opened.chunks, "DIMACS takes larger networks"), notes, encoding);
    const file = readJsonGraph(text, notes);
    if (file) return file;
    throw new PermflowError("MALFORMED_FILE", 'the JSON is not a graph: it needs lists "nodes" and "edges"');
  },
  gexf: async (opened, options) => (await import("./gexf.js")).readGexf(opened, options),
  graphml: async (opened, options) => (await import("./graphml.js")).readGraphml(opened, options),
};

export const networkFormats = namesOf(READERS);

function detect(opened: Opened): string {
  refuseUnread(opened);
  const start = glimpse(opened).trimStart();
  return start.startsWith("{") ? "json" : (networkFormatOf(start) ?? "dimacs");
}

/** Reads a network in any supported format, which is found from the content. */
export async function readNetworkFile(source: Source, options: NetworkOptions = {}): Promise<NetworkFile> {
  checkNetworkOptions(options);
  const opened = await open(source);
  const file = await choose(READERS, options.format ?? detect(opened), "format")(opened, options);
  return options.undirected ? { ...file, twoWay: new Uint8Array(file.tails.length).fill(1) } : file;
}

export async function readFlowProblem(source: Source, options: NetworkOptions = {}): Promise<FromFile<FlowProblem>> {
  return flowProblemOf(await readNetworkFile(source, options), options);
}

export async function readCostProblem(source: Source, options: NetworkOptions = {}): Promise<FromFile<CostProblem>> {
  return costProblemOf(await readNetworkFile(source, options), options);
}

export async function readCutProblem(source: Source, options: NetworkOptions = {}): Promise<FromFile<CutProblem>> {
  return cutProblemOf(await readNetworkFile(source, options), options);
}

export const readNetwork = readFlowProblem;
