import { MultiDirectedGraph } from "graphology";
import type { AbstractGraph } from "graphology-types";
import { isGraph } from "graphology-utils";
import { PermflowError } from "../../base/errors.js";
import { isRecord } from "../../base/options.js";
import { type EngineChoice, resolveEngine } from "../../flow/engines/table.js";
import { solveNetwork } from "../../flow/maximum/solve.js";
import type { FlowProblem } from "../../flow/network/problem.js";
import { writeDimacs } from "../../formats/network/dimacs.js";
import { readNetwork } from "../../formats/network/read.js";
import { NETWORK_FAMILIES } from "../../generate/network-families.js";
import { checkGraphSize } from "../../graph/network.js";
import { type Terminals, toFlowProblem } from "../../graph/problem.js";
import { checkMaximumFlow, isWholeProblem } from "../../verify/flow.js";
import { judge } from "../../verify/verdict.js";
import { isClose, numericClaim } from "./parts/answers.js";
import { FLOW_ENGINES, refuseVariant } from "./parts/engines.js";
import { answerMeasure, TIME_MEASURES, WORK_MEASURES } from "./parts/measures.js";
import type { Attempt, Problem } from "./problem.js";

function graphOf({ nodeCount, tails, heads, capacities, sources, sinks, nodeName }: FlowProblem): MultiDirectedGraph {
  checkGraphSize(nodeCount + tails.length, "an external program takes larger networks");
  const graph = new MultiDirectedGraph();
  graph.replaceAttributes({ source: nodeName(sources[0]), sink: nodeName(sinks[0]) });
  for (let node = 0; node < nodeCount; node++) graph.addNode(nodeName(node));
  for (const [arc, capacity] of capacities.values.entries())
    graph.addEdgeWithKey(arc, nodeName(tails[arc]), nodeName(heads[arc]), { capacity });
  return graph;
}

function adopt(value: unknown): FlowProblem | Promise<FlowProblem> {
  if (typeof value === "string") return readNetwork(value);
  const given = isGraph(value) ? { ...(value as AbstractGraph).getAttributes(), graph: value } : value;
  if (!isRecord(given) || !isGraph(given.graph)) return readNetwork(JSON.stringify(value) ?? "");
  return toFlowProblem(given.graph as AbstractGraph, given.source as Terminals, given.sink as Terminals, {});
}

function attempt(network: FlowProblem, engine: EngineChoice): Attempt {
  const result = solveNetwork(network, { engine });
  const { buildMs, solveMs } = result.timings;
  return {
    answer: result.value,
    result,
    verdict: judge(() => checkMaximumFlow(network, { ...result })),
    proven: true,
    work: result.work,
    buildMs,
    solveMs: solveMs - buildMs,
  };
}

export const maxflow: Problem<FlowProblem> = {
  name: "maxflow",
  labels: { answer: "maximum flow", size: "arcs", instances: "networks" },

  families: NETWORK_FAMILIES,
  recognises: (value) => isRecord(value) || (typeof value === "string" && /^p max/m.test(value)),
  adopt,
  expose: graphOf,
  read: (source) => readNetwork(source),
  ending: "max",
  write: writeDimacs,
  size: ({ tails }) => tails.length,

  solverNames: FLOW_ENGINES,
  solver(choice, variant) {
    refuseVariant(variant, "maxflow");
    const engine = choice as EngineChoice;
    return { name: resolveEngine(engine).name, attempt: (network) => attempt(network, engine) };
  },
  argumentsOf(network) {
    const { sources, sinks, nodeName } = network;
    if (sources.length + sinks.length > 2)
      throw new PermflowError("INVALID_INPUT", "a solver function takes one source and one sink");
    return [graphOf(network), nodeName(sources[0]), nodeName(sinks[0])];
  },

  claimOf: (value) => numericClaim(value, "value"),
  checkProof() {},
  agrees: (answer, expected, { capacities }) =>
    answer === expected || (!isWholeProblem(capacities) && isClose(answer, expected)),

  measures: {
    value: answerMeasure,
    nodes: ({ nodeCount }) => nodeCount,
    arcs: ({ tails }) => tails.length,
    ...WORK_MEASURES,
    ...TIME_MEASURES,
  },
};
