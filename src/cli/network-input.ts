import { type Command, Option } from "commander";
import { isRecord } from "../base/options.js";
import { counted, printable } from "../base/text.js";
import type { CostProblem } from "../flow/cheapest/problem.js";
import type { CutProblem } from "../flow/cuts/result.js";
import type { FlowProblem, NamedArcs } from "../flow/network/problem.js";
import { labeller as labellerOf, labelsOf } from "../formats/network/labels.js";
import type { NetworkOptions } from "../formats/network/options.js";
import type { FromFile } from "../formats/network/problems.js";
import { networkFormats, readCostProblem, readCutProblem, readFlowProblem } from "../formats/network/read.js";
import { addGroup, oneOf, repeatable } from "./flags.js";
import { timedRead } from "./input.js";
import { tableFlags } from "./matrix-input.js";

export const NETWORK_FILE = "a network file, or - for standard input";

export type LoadedNetwork<Problem> = FromFile<Problem> & { readonly name: string; readonly readMs: number };

/** The problem that a command reads, which decides its flags. */
type Question = "maxflow" | "mincost" | "mincut";

const ALL: readonly Question[] = ["maxflow", "mincost", "mincut"];

function flagsFor(questions: readonly Question[]): Option[] {
  const flags: [readonly Question[], Option][] = [
    [["maxflow", "mincost"], new Option("--source <node>", "a source; repeat it for several").argParser(repeatable)],
    [["maxflow", "mincost"], new Option("--sink <node>", "a sink; repeat it for several").argParser(repeatable)],
    [ALL, new Option("--capacity <attribute>", "the edge attribute with the capacities (default: capacity)")],
    [ALL, new Option("--default-capacity <amount>", "the capacity of an edge that has none: a number, or inf")],
    [["maxflow"], new Option("--node-capacity <attribute>", "the node attribute with capacities, if nodes have them")],
    [["mincost"], new Option("--cost <attribute>", "the edge attribute with the costs (default: cost, or weight)")],
    [
      ["mincost"],
      new Option("--lower-bound <attribute>", "the edge attribute with lower bounds (default: lowerBound)"),
    ],
    [["mincost"], new Option("--supply <attribute>", "the node attribute with what it sends (default: supply)")],
    [["mincost"], new Option("--demand <attribute>", "the node attribute with what it takes (default: demand)")],
    [ALL, new Option("--undirected", "let every edge carry flow either way")],
    [ALL, oneOf("--format <format>", "the file's format (default: by its content)", networkFormats)],
  ];
  return flags.filter(([users]) => users.some((user) => questions.includes(user))).map(([, flag]) => flag);
}

/** Adds the flags for reading these problems, but for any that the command has already, as `verify` has for matrices. */
function addFlags(command: Command, questions: readonly Question[]): () => NetworkOptions {
  const fresh = (flags: Option[]): Option[] =>
    flags.filter(({ long }) => !command.options.some((had) => had.long === long));
  const network = flagsFor(questions);
  const table = [
    new Option("--ends <columns>", "the columns with each arc's two nodes, by heading or number, such as from,to"),
    oneOf("--layout <layout>", "a list of arcs, or a square matrix of capacities", ["edges", "grid"]),
    ...tableFlags(),
  ];
  addGroup(command, "Reading a network:", fresh(network));
  addGroup(command, "Reading a network from a table (each is found from the content unless given):", fresh(table));
  const names = network.concat(table).map((flag) => flag.attributeName());
  return () => Object.fromEntries(Object.entries(command.opts()).filter(([name]) => names.includes(name)));
}

export const addNetworkFlags = (command: Command): (() => NetworkOptions) => addFlags(command, ["maxflow"]);
export const addCostFlags = (command: Command): (() => NetworkOptions) => addFlags(command, ["mincost"]);
export const addCutFlags = (command: Command): (() => NetworkOptions) => addFlags(command, ["mincut"]);
export const addEveryNetworkFlag = (command: Command): (() => NetworkOptions) => addFlags(command, ALL);

/** The options with which a saved result says that its network was read. */
export function recordedOptions({ options }: { options?: unknown }): NetworkOptions {
  return isRecord(options) ? options : {};
}

export function loadNetwork(path: string, options: NetworkOptions): Promise<LoadedNetwork<FlowProblem>> {
  return timedRead(path, (source) => readFlowProblem(source, options));
}

export function loadCostNetwork(path: string, options: NetworkOptions): Promise<LoadedNetwork<CostProblem>> {
  return timedRead(path, (source) => readCostProblem(source, options));
}

export function loadCutNetwork(path: string, options: NetworkOptions): Promise<LoadedNetwork<CutProblem>> {
  return timedRead(path, (source) => readCutProblem(source, options));
}

/** The first lines of an answer: the file, its size and kind, and the reader's notes. */
export function* networkText({ name, nodeCount, tails, file }: LoadedNetwork<NamedArcs>): Generator<string> {
  yield `${printable(name)}: ${counted(nodeCount, "node")}, ${counted(tails.length, "arc")}, read as ${file.description}\n`;
  for (const note of file.notes) yield `note: ${note}\n`;
}

/** What a JSON answer says of its file. Results name nodes by their ids, and `labels` has any label that differs. */
export function networkFields({ file }: FromFile<NamedArcs>): object {
  const labels = Array.from(labelsOf(file), ([node, label]) => [file.nodeName(node), label]).filter(
    ([id, label]) => id !== label,
  );
  const { description, notes } = file;
  return { labels: labels.length > 0 ? Object.fromEntries(labels) : undefined, read: { description, notes } };
}

export const labeller = ({ file }: FromFile<NamedArcs>): ((id: string) => string) => labellerOf(file);
