import { PermflowError } from "../../base/errors.js";
import { choose } from "../../base/options.js";
import { show } from "../../base/text.js";
import type { FlowProblem } from "../../flow/network/problem.js";
import type { Instance } from "../../generate/generate.js";
import { termRank } from "../../graph/matching.js";
import type { Matrix } from "../../matrix/matrix.js";
import type { FlatParameters } from "../records.js";
import type { Attempt, Task } from "../tasks.js";

type Quantity<Kind> = (instance: Kind, solved: Attempt) => number;

/** The smallest count among the lines that every permutation must use. */
function minLine(matrix: Matrix): number {
  const { rows, columns } = matrix;
  const counts = (rows <= columns ? matrix.rowSums() : []).concat(rows >= columns ? matrix.columnSums() : []);
  return counts.reduce((least, count) => Math.min(least, count));
}

const OF_THE_RUN: Record<string, Quantity<Instance>> = {
  scans: (_, { work }) => work.scans,
  augmentations: (_, { work }) => work.augmentations,
  phases: (_, { work }) => work.phases,
  pushes: (_, { work }) => work.pushes,
  relabels: (_, { work }) => work.relabels,
  buildMs: (_, { buildMs }) => buildMs,
  solveMs: (_, { solveMs }) => solveMs,
};

const QUANTITIES: { pi: Record<string, Quantity<Matrix>>; maxflow: Record<string, Quantity<FlowProblem>> } = {
  pi: {
    pi: (_, { answer }) => answer,
    minLine,
    gap: (matrix, { answer }) => minLine(matrix) - answer,
    ones: ({ ones }) => ones,
    termRank: (matrix) => termRank(matrix).rank,
    probes: (_, { probes = 0 }) => probes,
    ...OF_THE_RUN,
  },
  maxflow: { value: (_, { answer }) => answer, arcs: ({ tails }) => tails.length, ...OF_THE_RUN },
};

const TESTS: Record<string, (left: number, right: number) => boolean> = {
  ">=": (left, right) => left >= right,
  "<=": (left, right) => left <= right,
  "==": (left, right) => left === right,
  ">": (left, right) => left > right,
  "<": (left, right) => left < right,
};

/** A quantity, or a test such as `pi>=2` or `pi>=r` that gives 0 or 1. */
export function splitMeasure(measure: string): { quantity: string; test?: string; bound: string } {
  const [, quantity = measure, test, bound = ""] = /^\s*(\w+)\s*(>=|<=|==|>|<)\s*(\S+)\s*$/.exec(measure) ?? [];
  return { quantity, test, bound };
}

export function compileMeasure(measure: string, task: Task, point: FlatParameters): Quantity<Instance> {
  const { quantity, test, bound } = splitMeasure(measure);
  const read = choose(QUANTITIES[task] as Record<string, Quantity<Instance>>, quantity, "measure");
  if (test === undefined) return read;
  const limit = Number(Object.hasOwn(point, bound) ? point[bound] : bound);
  if (Number.isNaN(limit))
    throw new PermflowError(
      "INVALID_OPTION",
      `in ${show(measure)}, ${show(bound)} is neither a number nor a parameter of the grid`,
    );
  return (instance, solved) => Number(TESTS[test](read(instance, solved), limit));
}
