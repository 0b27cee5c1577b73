import * as v from "valibot";
import { PermflowError } from "../base/errors.js";
import { printable } from "../base/text.js";

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const parameters = v.record(v.string(), v.union([v.number(), v.string()]));

export type FlatParameters = v.InferOutput<typeof parameters>;

const trialSchema = v.object({
  format: v.literal("permflow/trial@1"),
  /** Stands for the whole spec but its name: records with the same `experiment` belong to one run. */
  experiment: v.string(),
  name: v.string(),
  family: v.string(),
  /** The number of records in the whole run, and this one's place among them. */
  total: count,
  index: count,
  /** The place among the trials at its grid point. */
  trial: count,
  seed: count,
  parameters,
  measures: v.record(v.string(), v.pipe(v.number(), v.finite())),
});

const spread = v.object({ median: amount, min: amount, max: amount, sd: amount });

const measurementSchema = v.object({
  format: v.literal("permflow/measurement@1"),
  task: v.picklist(["pi", "maxflow"]),
  /** `size` is the number of ones or arcs. A file has no family, parameters or seed. */
  instance: v.object({
    name: v.string(),
    size: count,
    family: v.optional(v.string()),
    parameters: v.optional(parameters),
    seed: v.optional(count),
  }),
  solver: v.string(),
  /** `refused` means past a stated limit. Only an `ok` record has times. */
  status: v.picklist(["ok", "timeout", "wrong", "refused", "error"]),
  detail: v.optional(v.string()),
  /** The limit for one run, in seconds. */
  timeout: amount,
  answer: v.optional(v.number()),
  samples: v.optional(count),
  /** `totalMs` is build plus solve. An external program has only that. */
  totalMs: v.optional(spread),
  buildMs: v.optional(spread),
  solveMs: v.optional(spread),
  decomposeMs: v.optional(spread),
  /** The first run's `totalMs`, before any warming up. */
  firstMs: v.optional(amount),
  /** The most resident memory of the solver's whole process. */
  peakMemoryBytes: v.optional(amount),
  probes: v.optional(count),
  work: v.optional(
    v.object({ scans: amount, augmentations: amount, phases: amount, pushes: amount, relabels: amount }),
  ),
  versions: v.record(v.string(), v.string()),
  hardware: v.object({ cpu: v.string(), cores: count, memoryBytes: amount, platform: v.string() }),
});

/** One trial of an experiment. */
export type Trial = v.InferOutput<typeof trialSchema>;
/** One solver on one instance. */
export type Measurement = v.InferOutput<typeof measurementSchema>;
export type Spread = v.InferOutput<typeof spread>;
export type LabRecord = Trial | Measurement;

/** Parses with a schema, and names the field and the cause if that fails. */
export function validated<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  code: PermflowError["code"],
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  const [issue] = issues;
  const cause =
    issue.expected === "never"
      ? "is not a known field"
      : issue.received === "undefined"
        ? "is missing"
        : `is wrong. ${issue.message}`;
  throw new PermflowError(code, printable(`${v.getDotPath(issue) ?? "the document"} ${cause}`).slice(0, 400));
}

const recordSchema = v.pipe(
  v.variant("format", [trialSchema, measurementSchema]),
  v.check(
    (record) => !("status" in record) || record.status !== "ok" || record.totalMs !== undefined,
    "An ok record needs totalMs",
  ),
);

export function toRecord(value: unknown): LabRecord {
  return validated(recordSchema, value, "MALFORMED_FILE");
}

export const isTrial = (record: LabRecord): record is Trial => record.format === "permflow/trial@1";
