import { type ErrorCode, PermflowError } from "../../base/errors.js";
import { generateInstance } from "../../generate/generate.js";
import { pointName } from "../grid.js";
import type { FlatParameters, Trial } from "../records.js";
import { attempt, findContestant } from "../tasks.js";
import { compileMeasure } from "./measures.js";
import { type Plan, seedOf } from "./spec.js";

/** Trials at one point of the grid. */
export interface Batch {
  readonly plan: Omit<Plan, "points">;
  readonly parameters: FlatParameters;
  readonly indices: readonly number[];
}

/** An error loses its class between threads, so ours travel as data. */
export type BatchResult = { readonly trials: Trial[] } | { readonly code: ErrorCode; readonly message: string };

export default async function runBatch({ plan, parameters, indices }: Batch): Promise<BatchResult> {
  const { id, name, family, total, task } = plan;
  try {
    const contestant = await findContestant(plan.solver, task);
    const readers = plan.measures.map((measure) => [measure, compileMeasure(measure, task, parameters)] as const);
    const trials = indices.map((index): Trial => {
      const trial = index % plan.trials;
      const seed = seedOf(plan, parameters, trial);
      const instance = generateInstance(family, { seed, parameters });
      const solved = attempt(instance, contestant);
      if (!solved.verdict.valid) throw new PermflowError("ENGINE_FAULT", `with seed ${seed}, ${solved.verdict.reason}`);
      const measures = Object.fromEntries(readers.map(([measure, read]) => [measure, read(instance, solved)]));
      return {
        format: "permflow/trial@1",
        experiment: id,
        name,
        family,
        total,
        index,
        trial,
        seed,
        parameters,
        measures,
      };
    });
    return { trials };
  } catch (error) {
    if (!(error instanceof PermflowError)) throw error;
    return { code: error.code, message: `${family} ${pointName(parameters)}: ${error.message}` };
  }
}
