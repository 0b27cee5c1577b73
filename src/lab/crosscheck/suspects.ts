import { MultiDirectedGraph } from "graphology";
import { messageOf, PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import type { FlowProblem } from "../../flow/network/problem.js";
import type { Instance } from "../../generate/generate.js";
import { checkGraphSize } from "../../graph/network.js";
import { Matrix } from "../../matrix/matrix.js";
import { lastNumber, runExternal } from "../../system/external.js";
import { TIMED_OUT, withTimeLimit } from "../../system/time-limit.js";
import { attempt, type Contestant, withInstanceFile } from "../tasks.js";

export type FaultKind = "wrong" | "crash" | "hang" | "unreadable";

export type Reply =
  | { readonly answer: number }
  | { readonly kind: FaultKind; readonly detail: string }
  /** One of our own solvers may decline a large file, or be too slow for it. */
  | { readonly skipped: string };

/** A solver under test. */
export interface Suspect {
  readonly name: string;
  ask(instance: Instance): Promise<Reply>;
}

/** Gets 0/1 rows of its own, and returns π. */
export type PiSolver = (rows: number[][]) => number | Promise<number>;
/** Gets a graph of its own whose edges have a `capacity`, and returns the value. */
export type FlowValueSolver = (
  graph: MultiDirectedGraph<Record<string, never>, { capacity: number }>,
  source: string,
  sink: string,
) => number | Promise<number>;

export function contestantSuspect(contestant: Contestant, seconds: number, maySkip: boolean): Suspect {
  const ask = async (instance: Instance): Promise<Reply> => {
    try {
      const result = await withTimeLimit(seconds, () => attempt(instance, contestant));
      const late = `it gave no answer within ${seconds} s`;
      if (result === TIMED_OUT) return maySkip ? { skipped: late } : { kind: "hang", detail: late };
      return result.verdict.valid ? result : { kind: "wrong", detail: `its proof is false: ${result.verdict.reason}` };
    } catch (error) {
      const code = error instanceof PermflowError ? error.code : undefined;
      if (code === "LIMIT_EXCEEDED") return { skipped: messageOf(error) };
      return { kind: code === "ENGINE_FAULT" ? "wrong" : "crash", detail: messageOf(error) };
    }
  };
  return { name: contestant.name, ask };
}

function flowArguments(problem: FlowProblem): Parameters<FlowValueSolver> {
  const { nodeCount, tails, heads, sources, sinks, nodeName } = problem;
  checkGraphSize(nodeCount + tails.length, "an external program takes larger networks");
  if (sources.length + sinks.length > 2)
    throw new PermflowError("INVALID_INPUT", "a solver function takes one source and one sink");
  const graph: Parameters<FlowValueSolver>[0] = new MultiDirectedGraph();
  for (let node = 0; node < nodeCount; node++) graph.addNode(nodeName(node));
  for (const [arc, capacity] of problem.capacities.values.entries())
    graph.addEdge(nodeName(tails[arc]), nodeName(heads[arc]), { capacity });
  return [graph, nodeName(sources[0]), nodeName(sinks[0])];
}

export function functionSuspect(solver: PiSolver | FlowValueSolver, seconds: number): Suspect {
  const ask = async (instance: Instance): Promise<Reply> => {
    const args = instance instanceof Matrix ? [instance.toRows()] : flowArguments(instance);
    try {
      const answer: unknown = await withTimeLimit(seconds, () => Reflect.apply(solver, undefined, args));
      if (answer === TIMED_OUT) return { kind: "hang", detail: `it gave no answer within ${seconds} s` };
      return typeof answer === "number" && !Number.isNaN(answer)
        ? { answer }
        : { kind: "unreadable", detail: `it returned ${show(answer)}` };
    } catch (error) {
      return { kind: "crash", detail: `it threw: ${messageOf(error)}` };
    }
  };
  return { name: solver.name && solver.name !== "solver" ? solver.name : "your function", ask };
}

export function programSuspect(command: string, seconds: number): Suspect {
  const ask = async (instance: Instance): Promise<Reply> => {
    const outcome = await withInstanceFile(instance, (file) => runExternal(command, file, seconds));
    if (outcome.kind !== "done") return outcome;
    const answer = lastNumber(outcome.stdout);
    if (answer !== undefined) return { answer };
    return {
      kind: "unreadable",
      detail: `its output does not end with a number: ${show(outcome.stdout.trimEnd().slice(-50))}`,
    };
  };
  return { name: command, ask };
}
