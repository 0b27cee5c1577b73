import { createHash } from "node:crypto";
import * as v from "valibot";
import { checkLimit, choose } from "../../base/options.js";
import { MAX_SEED } from "../../base/random.js";
import { FAMILIES, isNetworkFamily } from "../../generate/generate.js";
import { type Grid, pointsOf } from "../grid.js";
import { type FlatParameters, validated } from "../records.js";
import { allContestants, findContestant, type Task } from "../tasks.js";
import { compileMeasure } from "./measures.js";

/** A file of this many records can still be read whole for resuming and merging. */
const MAX_TRIALS = 1_000_000;

export interface ExperimentSpec {
  format?: "permflow/experiment@1";
  /** The title in reports. */
  name?: string;
  family: string;
  grid?: Grid;
  /** At each point of the grid. */
  trials: number;
  seed: number;
  measures: readonly string[];
  /** As in `compare`: `solver` or `solver/search`. Default: the default solver. */
  solver?: string;
}

/** A spec that has been checked, in a form that can be sent to a worker. */
export interface Plan extends Required<Omit<ExperimentSpec, "format" | "grid">> {
  readonly id: string;
  readonly task: Task;
  readonly points: readonly FlatParameters[];
  readonly total: number;
}

const value = v.union([
  v.pipe(v.number(), v.finite()),
  v.pipe(v.string(), v.regex(/^\d+(,\d+)+$/, 'Text must be a list of sums such as "3,2,2"')),
]);
const line = v.pipe(v.string(), v.regex(/^\P{Cc}*$/u, "It must be one line of text"));

const schema = v.strictObject({
  format: v.optional(v.literal("permflow/experiment@1")),
  name: v.optional(line),
  family: v.string(),
  grid: v.optional(v.record(v.string(), v.union([value, v.pipe(v.array(value), v.minLength(1))])), {}),
  trials: v.pipe(v.number(), v.integer(), v.minValue(1)),
  seed: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_SEED)),
  measures: v.pipe(v.array(line), v.minLength(1)),
  solver: v.optional(v.string()),
});

const digest = (content: unknown): Buffer => createHash("sha256").update(JSON.stringify(content)).digest();

export async function planOf(document: unknown): Promise<Plan> {
  const spec = validated(schema, document, "INVALID_INPUT");
  const { family, trials, seed } = spec;
  const chosen = choose(FAMILIES, family, "family");
  const task = isNetworkFamily(family) ? "maxflow" : "pi";
  const measures = [...new Set(spec.measures)];
  const solver = spec.solver ?? allContestants(task)[0];
  await findContestant(solver, task);
  const points = pointsOf(spec.grid);
  checkLimit(points.length * trials, MAX_TRIALS, "trials in one experiment");
  for (const point of points) {
    chosen.prepare(point);
    for (const measure of measures) compileMeasure(measure, task, point);
  }
  const id = digest([family, points, trials, seed, measures, spec.solver]).toString("hex").slice(0, 12);
  return {
    id,
    name: spec.name ?? family,
    family,
    task,
    points,
    trials,
    seed,
    measures,
    solver,
    total: points.length * trials,
  };
}

/** Depends only on what the trial is, so neither workers, shards nor a larger grid change it. */
export function seedOf({ seed }: Pick<Plan, "seed">, point: FlatParameters, trial: number): number {
  return digest([seed, point, trial]).readUInt32BE();
}
