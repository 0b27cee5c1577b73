import { positionsOf } from "./base/arrays.js";
import type { CutEnd } from "./flow/cut.js";
import { type EngineChoice, resolveEngine } from "./flow/engines.js";
import { problemSolver } from "./flow/maximum.js";
import type { FlowProblem } from "./flow/problem.js";
import type { FlowDocument } from "./verify/results.js";

export interface NetworkSolveOptions {
  readonly engine?: EngineChoice;
  readonly cut?: CutEnd;
  readonly valueOnly?: boolean;
}

/** `solveMs` runs from the list of arcs to the flow on each arc and the cut, so it includes indexing the network. */
export function solveNetwork(problem: FlowProblem, options: NetworkSolveOptions = {}): FlowDocument {
  const { nodeName } = problem;
  const engine = resolveEngine(options.engine);
  const started = performance.now();
  const flow = problemSolver(problem, engine)(problem, options.valueOnly);
  const proof = options.valueOnly ? undefined : { flows: flow.flows(), cut: flow.cut(options.cut ?? "source") };
  const solveMs = performance.now() - started;
  return {
    format: "permflow/flow@1",
    nodes: problem.nodeCount,
    arcs: problem.tails.length,
    sources: problem.sources.map(nodeName),
    sinks: problem.sinks.map(nodeName),
    value: flow.value,
    ...(proof && {
      flows: Array.from(proof.flows),
      sourceSide: positionsOf(proof.cut.sourceSide).map(nodeName),
      cutEdges: proof.cut.arcs,
      cutNodes: proof.cut.nodes.map(nodeName),
    }),
    engine: engine.name,
    work: flow.work,
    timings: { buildMs: flow.builtAt - started, solveMs },
  };
}
