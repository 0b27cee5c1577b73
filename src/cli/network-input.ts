import { type Command, Option } from "commander";
import type { FlowProblem } from "../flow/network/problem.js";
import type { NetworkOptions } from "../formats/network/network-file.js";
import { readNetwork } from "../formats/network/read.js";
import { addGroup, repeatable } from "./flags.js";
import { timedRead } from "./input.js";

export function addNetworkFlags(command: Command): () => NetworkOptions {
  return addGroup(command, "Reading a network:", [
    new Option("--source <node>", "a source; repeat it for several").argParser(repeatable),
    new Option("--sink <node>", "a sink; repeat it for several").argParser(repeatable),
    new Option("--capacity <attribute>", "the edge attribute with the capacities (default: capacity)"),
    new Option("--node-capacity <attribute>", "the node attribute with capacities, if nodes have them"),
  ]);
}

export function loadNetwork(
  path: string,
  options: NetworkOptions,
): Promise<FlowProblem & { name: string; readMs: number }> {
  return timedRead(path, (source) => readNetwork(source, options));
}
