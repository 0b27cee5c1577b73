import { PermflowError } from "../base/errors.js";
import { show } from "../base/text.js";
import type { Amounts } from "./amounts.js";
import { type CutEnd, sourceSideOf } from "./cut.js";
import type { BuiltInEngine, Work } from "./engine.js";
import { type PlainForm, plainCapacities, plainForm } from "./plain.js";
import { type FlowProblem, refuseSharedTerminal } from "./problem.js";
import { indexArcs, loadCapacities } from "./residual.js";
import { FlowSolver } from "./solver.js";

/** A cut: flow leaves the source side only through its `arcs` and its `nodes`, which belong to that side. */
export interface IndexedCut {
  readonly sourceSide: Uint8Array;
  readonly arcs: number[];
  readonly nodes: number[];
}

export interface IndexedFlow {
  readonly value: number;
  readonly work: Work;
  /** The clock when the network was ready for the engine. */
  readonly builtAt: number;
  flows(): Float64Array;
  cut(end: CutEnd): IndexedCut;
}

/** Solves a problem, and then from the last flow any that differs from it only in its capacities. */
export type ProblemSolver = (problem: FlowProblem, valueOnly?: boolean) => IndexedFlow;

export function problemSolver(first: FlowProblem, engine: BuiltInEngine): ProblemSolver {
  refuseSharedTerminal(first, first.sources, first.sinks);
  const form = plainForm(first);
  const solver = new FlowSolver(form.network, engine);
  return (problem, valueOnly) => {
    const capacities = plainCapacities(problem, form);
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

function refuseUnbounded(problem: FlowProblem, { network, exitOffset }: PlainForm, { values }: Amounts): void {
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

function netFlows(flows: Float64Array, arcCount: number, { doubled }: PlainForm): Float64Array {
  for (const [index, arc] of doubled.entries()) flows[arc] -= flows[arcCount + index];
  return flows.subarray(0, arcCount);
}

function cutAround(inside: Uint8Array, problem: FlowProblem, { exitOffset }: PlainForm): IndexedCut {
  const { nodeCount, tails, heads, twoWay } = problem;
  const open = inside.subarray(exitOffset);
  const cut: IndexedCut = { sourceSide: inside.subarray(0, nodeCount), arcs: [], nodes: [] };
  for (let arc = 0; arc < tails.length; arc++) {
    if (open[tails[arc]] > inside[heads[arc]] || (twoWay?.[arc] && open[heads[arc]] > inside[tails[arc]])) {
      cut.arcs.push(arc);
    }
  }
  for (let node = 0; node < exitOffset; node++) if (inside[node] > open[node]) cut.nodes.push(node);
  return cut;
}
