import { availableParallelism } from "node:os";
import { groupBy, range } from "../../base/arrays.js";
import { PermflowError } from "../../base/errors.js";
import { checkOptions, choose, wholeNumber } from "../../base/options.js";
import { show } from "../../base/text.js";
import { entryPath } from "../../system/package.js";
import { mergeRecords, type RecordFormat } from "../record-files.js";
import type { Trial } from "../records.js";
import { openJournal } from "./journal.js";
import { type ExperimentSpec, type Plan, planOf } from "./spec.js";
import type { Batch, BatchResult } from "./worker.js";

/** Small enough that a kill loses little, and large enough that messages cost little. */
const LARGEST_BATCH = 16;
/** Batches under way for each worker. Results are written in order, so this is also the most that wait in memory. */
const BATCHES_AHEAD = 4;

export interface ExperimentOptions {
  /** A file that records are added to as they come. If it holds part of this experiment, the run resumes. */
  output?: string;
  /** Default: `csv` if the output's name ends so, and else `jsonl`. */
  to?: RecordFormat;
  /** `"i/n"` runs every n-th trial, starting with the i-th; i is from 1 to n. */
  shard?: string;
  /** Default: the number of cores. */
  workers?: number;
  /** Called with each new record, in order, and with the counts of the shard's trials. */
  onRecord?: (trial: Trial, done: number, total: number) => void;
}

/** Runs an experiment on a pool of workers, and returns its records in order, resumed ones included. */
export async function runExperiment(spec: ExperimentSpec, options: ExperimentOptions = {}): Promise<Trial[]> {
  checkOptions(options, { output: "string", to: "string", shard: "string", workers: "number", onRecord: "function" });
  const { output, onRecord } = options;
  const format = choose<RecordFormat>(
    { jsonl: "jsonl", csv: "csv" },
    options.to ?? (/\.csv$/i.test(output ?? "") ? "csv" : "jsonl"),
    "format",
  );
  const workers = wholeNumber(options.workers ?? availableParallelism(), "workers", 1, 1024);
  const inShard = shardTest(options.shard ?? "1/1");
  const plan = await planOf(spec);
  const journal = output === undefined ? undefined : openJournal(output, format, plan);
  const records = journal?.earlier ?? [];
  const known = new Set(records.map(({ index }) => index));
  const mine = range(plan.total).filter(inShard);
  const missing = mine.filter((index) => !known.has(index));

  let done = mine.length - missing.length;
  for await (const trials of runBatches(batchesOf(plan, missing, workers), workers)) {
    journal?.append(trials);
    for (const trial of trials) {
      records.push(trial);
      onRecord?.(trial, ++done, mine.length);
    }
  }
  return mergeRecords(records) as Trial[];
}

function shardTest(shard: string): (index: number) => boolean {
  const [, place, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (place >= 1 && place <= count) return (index) => index % count === place - 1;
  throw new PermflowError("INVALID_OPTION", `a shard is i/n with i from 1 to n, not ${show(shard)}`);
}

function batchesOf({ points, ...plan }: Plan, indices: readonly number[], workers: number): Batch[] {
  const size = Math.min(LARGEST_BATCH, Math.ceil(indices.length / (50 * workers)));
  return [...groupBy(indices, (index) => Math.floor(index / plan.trials))].flatMap(([point, list]) =>
    range(Math.ceil(list.length / size)).map((part) => ({
      plan,
      parameters: points[point],
      indices: list.slice(part * size, (part + 1) * size),
    })),
  );
}

async function* runBatches(batches: readonly Batch[], workers: number): AsyncGenerator<Trial[]> {
  if (batches.length === 0) return;
  const { Tinypool } = await import("tinypool");
  const threads = Math.min(workers, batches.length);
  const pool = new Tinypool({
    filename: entryPath("#experiment-worker"),
    minThreads: threads,
    maxThreads: threads,
  });
  const running: Promise<BatchResult>[] = [];
  try {
    for (let next = 0; next < batches.length || running.length > 0; ) {
      while (next < batches.length && running.length < BATCHES_AHEAD * threads) {
        const job = pool.run(batches[next++]);
        // Its failure is met when its turn comes, or not at all if an earlier one ends the run.
        job.catch(() => undefined);
        running.push(job);
      }
      const result = await (running.shift() as Promise<BatchResult>);
      if ("code" in result) throw new PermflowError(result.code, result.message);
      yield result.trials;
    }
  } finally {
    await pool.destroy();
  }
}
