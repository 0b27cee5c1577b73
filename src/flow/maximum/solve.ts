import { positionsOf } from "../../base/arrays.js";
import { PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import type { BuiltInEngine, Work } from "../engines/engine.js";
import { type EngineChoice, resolveEngine } from "../engines/table.js";
import type { Amounts } from "../network/amounts.js";
import { type CutEnd, sourceSideOf } from "../network/cut.js";
import { type FlowProblem, refuseSharedTerminal } from "../network/problem.js";
import { indexArcs, loadCapacities } from "../network/residual.js";
import type { MaximumFlowResult } from "./result.js";
import { type SinglePairForm, singlePairCapacities, singlePairForm } from "./single-pair.js";
import { WarmSolver } from "./warm-solver.js";

/** A cut: flow leaves the source side only through its `arcs` and its `nodes`, which belong to that side. */
export interface NumberedCut {
  readonly sourceSide: Uint8Array;
  readonly arcs: number[];
  readonly nodes: number[];
}

export interface SolvedProblem {
  readonly value: number;
  readonly work: Work;
  /** The clock when the network was ready for the engine. */
  readonly builtAt: number;
  flows(): Float64Array;
  cut(end: CutEnd): NumberedCut;
}

/** Solves a problem, and then from the last flow any that differs from it only in its capacities. */
export type ProblemSolver = (problem: FlowProblem, valueOnly?: boolean) => SolvedProblem;

export function problemSolver(first: FlowProblem, engine: BuiltInEngine): ProblemSolver {
  refuseSharedTerminal(first, first.sources, first.sinks);
  const form = singlePairForm(first);
  const solver = new WarmSolver(form.network, engine);
  return (problem, valueOnly) => {
    const capacities = singlePairCapacities(problem, form);
    refuseUnbounded(problem, form, capacities);
    const plain = solver.solve(capacities, valueOnly);
    return {
      value: plain.value,
      work: plain.work,
      builtAt: plain.builtAt,
      flows: () => netFlows(plain.flows(), problem.tails.length, form),
      cut: (end) => cutAround(plain.sourceSide(end), problem, form),
    };
  };
}

export interface NetworkSolveOptions {
  readonly engine?: EngineChoice;
  readonly cut?: CutEnd;
  readonly valueOnly?: boolean;
}

/** `solveMs` runs from the list of arcs to the flow on each arc and the cut, so it includes indexing the network. */
export function solveNetwork(problem: FlowProblem, options: NetworkSolveOptions = {}): MaximumFlowResult {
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

function refuseUnbounded(problem: FlowProblem, { network, exitOffset }: SinglePairForm, { values }: Amounts): void {
  if (!values.includes(Infinity)) return;
  const infinite = indexArcs(network, network.source, network.sink);
  const flags = values.map((value) => Number(value === Infinity));
  loadCapacities(infinite, flags, network.twoWay);
  const reached = sourceSideOf(infinite, "source");
  const sink = problem.sinks.find((node) => reached[node + exitOffset]);
  if (sink === undefined) return;
  const message = `the flow is unbounded: a path of infinite capacity reaches the sink ${show(problem.nodeName(sink))}`;
  throw new PermflowError("UNBOUNDED_FLOW", message);
}

function netFlows(flows: Float64Array, arcCount: number, { doubled }: SinglePairForm): Float64Array {
  for (const [index, arc] of doubled.entries()) flows[arc] -= flows[arcCount + index];
  return flows.subarray(0, arcCount);
}

function cutAround(inside: Uint8Array, problem: FlowProblem, { exitOffset }: SinglePairForm): NumberedCut {
  const { nodeCount, tails, heads, twoWay } = problem;
  const open = inside.subarray(exitOffset);
  const cut: NumberedCut = { sourceSide: inside.subarray(0, nodeCount), arcs: [], nodes: [] };
  for (let arc = 0; arc < tails.length; arc++) {
    if (open[tails[arc]] > inside[heads[arc]] || (twoWay?.[arc] && open[heads[arc]] > inside[tails[arc]])) {
      cut.arcs.push(arc);
    }
  }
  for (let node = 0; node < exitOffset; node++) if (inside[node] > open[node]) cut.nodes.push(node);
  return cut;
}
