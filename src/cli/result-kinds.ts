import { show } from "../base/text.js";
import { findGlobalCut } from "../flow/cuts/global.js";
import { type CutProblem, refuseDirected } from "../flow/cuts/result.js";
import { findCutTree } from "../flow/cuts/tree.js";
import type { FlowProblem } from "../flow/network/problem.js";
import type { NetworkOptions } from "../formats/network/options.js";
import type { ReadOptions } from "../formats/options.js";
import { verifyAssignment } from "../verify/assignment.js";
import { checkMatchingResult } from "../verify/blocks.js";
import { checkMinimumCost } from "../verify/cheapest.js";
import { checkClass } from "../verify/class.js";
import { checkCutTree, refuteTreeBy } from "../verify/cut-tree.js";
import { checkGlobalCut, refuteCutBy } from "../verify/cuts.js";
import { verifyFewest } from "../verify/fewest.js";
import { checkMaximumFlow } from "../verify/flow.js";
import { verify } from "../verify/packing.js";
import { judge, need, type Verdict } from "../verify/verdict.js";
import { verifyWeighted } from "../verify/weighted.js";
import { about } from "./input.js";
import { type Loaded, loadCostTable, loadMatrix, loadRealMatrix } from "./matrix-input.js";
import { type LoadedNetwork, loadCostNetwork, loadCutNetwork, loadNetwork, recordedOptions } from "./network-input.js";

export type Result = Record<string, unknown>;

export interface Kind {
  /** Any of these tells the kind of a result that another program wrote without `format`. */
  readonly fields: readonly string[];
  check(input: string, result: Result, read: ReadOptions, network: NetworkOptions): Promise<Verdict>;
}

function onMatrix<Content>(
  fields: readonly string[],
  load: (path: string, options: ReadOptions) => Promise<Loaded<Content>>,
  check: (matrix: Content, result: Result) => Verdict,
): Kind {
  return {
    fields,
    async check(input, result, read) {
      const loaded = await load(input, read);
      return about(loaded, () => check(loaded.matrix, result));
    },
  };
}

/** The network is read with the options that the result records, unless flags replace them. */
function onNetwork<Problem>(
  fields: readonly string[],
  load: (path: string, options: NetworkOptions) => Promise<LoadedNetwork<Problem>>,
  check: (problem: Problem, result: Result) => string,
): Kind {
  return {
    fields,
    async check(input, result, _read, flags) {
      const problem = await load(input, { ...recordedOptions(result), ...flags });
      return about(problem, () => judge(() => check(problem, result)));
    },
  };
}

/** The verdict names the ends. */
function checkFlow(problem: FlowProblem, result: Result): string {
  const names = (nodes: readonly number[]): string => nodes.map((node) => show(problem.nodeName(node))).join(", ");
  need(result.flows !== undefined, () => "the result has no flows, and so no proof; run maxflow without --value-only");
  return `from ${names(problem.sources)} to ${names(problem.sinks)}, ${checkMaximumFlow(problem, result)}`;
}

// A smaller cut, once checked, refutes a result whoever found it. Finding none proves nothing, and the verdict says so.
const NONE_FOUND = ", but our own solver finds none";

function checkCut(problem: CutProblem, result: Result): string {
  const proven = checkGlobalCut(problem, result);
  refuteCutBy(problem, result, findGlobalCut(problem).side);
  return proven + NONE_FOUND;
}

function checkTree(problem: CutProblem, result: Result): string {
  refuseDirected(problem, "--undirected ignores the directions");
  const proven = checkCutTree(problem, result);
  if (problem.nodeCount < 2) return proven;
  refuteTreeBy(problem, result, findCutTree(problem));
  return proven + NONE_FOUND;
}

export const CLASS_FORMAT = "permflow/class@1";

/** By format. A result without one is of the first kind that has a field of it. */
export const KINDS: Record<string, Kind> = {
  "permflow/fewest@1": onMatrix(["upper"], loadMatrix, verifyFewest),
  "permflow/packing@1": onMatrix(["pi"], loadMatrix, verify),
  "permflow/weighted@1": onMatrix(["terms"], loadRealMatrix, verifyWeighted),
  [CLASS_FORMAT]: onMatrix(["minWitness"], loadMatrix, (matrix, result) => judge(() => checkClass(result, matrix))),
  "permflow/mincost@1": onNetwork(["potentials", "violatedSet", "cost"], loadCostNetwork, checkMinimumCost),
  "permflow/flow@1": onNetwork(["flows"], loadNetwork, checkFlow),
  "permflow/assignment@1": onMatrix(["rounds", "total"], loadCostTable, verifyAssignment),
  "permflow/matching@1": onMatrix(["cells"], loadMatrix, (matrix, result) =>
    judge(() => checkMatchingResult(matrix, result)),
  ),
  "permflow/cut@1": onNetwork(["side"], loadCutNetwork, checkCut),
  "permflow/cut-tree@1": onNetwork(["edges"], loadCutNetwork, checkTree),
};
