import type { Random } from "../../base/random.js";
import {
  type Case,
  type Extent,
  type Limits,
  plannedCases,
  type Stages,
  scheduleOf,
} from "../../generate/cases/plan.js";

/**
 * One way to make an instance simpler, with the boldest tries first. A try is made only when it is called, and may
 * come to nothing. Unless `thorough`, a sample of the tries is enough.
 */
export type Step<Instance> = {
  tries(instance: Instance, thorough: boolean): Iterable<() => Instance | undefined>;
}["tries"];

/** What crosscheck needs of a problem. */
export interface Hunt<Instance> {
  /** What the size of a case counts. A user's problem has only its parameter `size`. */
  readonly unit?: string;
  defaultRuns(limits: Limits): number;
  /** `limits` is read afresh for each case. */
  cases(plan: { runs: number; random: Random; limits: Limits }): Iterable<Case<Instance>>;
  /** A user's problem has none. */
  extent?(instance: Instance): Extent;
  readonly steps: readonly Step<Instance>[];
  /** A counterexample as JSON. */
  listed(instance: Instance): unknown;
  /** The lines of the instance in the bare form of programming contests. */
  contest?(instance: Instance): Iterable<readonly number[]>;
}

/** The part of a hunt that draws its cases from stages of kinds. */
export function staged<Instance>(
  stages: Stages<Instance>,
  extent: (instance: Instance) => Extent,
): Pick<Hunt<Instance>, "defaultRuns" | "cases" | "extent"> {
  return {
    defaultRuns: (limits) => scheduleOf(stages, limits).length,
    cases: (plan) => plannedCases(stages, extent, plan),
    extent,
  };
}
