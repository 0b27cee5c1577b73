import { appendFileSync, readFileSync, statSync, truncateSync } from "node:fs";
import { PermflowError, placed } from "../../base/errors.js";
import { checkLimit } from "../../base/options.js";
import { asIoError } from "../../system/files.js";
import { MAX_RECORD_BYTES, parseRecords, type RecordFormat, recordLine, trialHeader } from "../record-files.js";
import { isTrial, type Trial } from "../records.js";
import type { Plan } from "./spec.js";

/** An experiment's output file. It only ever grows by whole lines, apart from a last one that a kill may cut. */
export interface Journal {
  readonly earlier: Trial[];
  append(trials: readonly Trial[]): void;
}

export function openJournal(path: string, format: RecordFormat, plan: Plan): Journal {
  const guarded = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      throw placed(asIoError(error, "write"), path);
    }
  };
  return {
    earlier: guarded(() => recover(path, format, plan)),
    append: (trials) => guarded(() => appendFileSync(path, trials.map((trial) => recordLine(trial, format)).join(""))),
  };
}

/** Reads what an earlier run wrote and removes its cut line. A file with anything else in it is left untouched. */
function recover(path: string, format: RecordFormat, plan: Plan): Trial[] {
  const existing = statSync(path, { throwIfNoEntry: false });
  checkLimit(existing?.size ?? 0, MAX_RECORD_BYTES, "bytes to resume from");
  const bytes = existing?.isFile() ? readFileSync(path) : Buffer.alloc(0);
  const text = bytes.toString();
  const header =
    format === "csv"
      ? trialHeader({
          parameters: plan.points[0],
          measures: Object.fromEntries(plan.measures.map((name) => [name, 0])),
        })
      : "";
  const lineStart =
    format === "csv" ? `permflow/trial@1,${plan.id},` : `{"format":"permflow/trial@1","experiment":"${plan.id}",`;
  const overlaps = (left: string, right: string): boolean => left.startsWith(right) || right.startsWith(left);
  const foreign = new PermflowError(
    "INVALID_INPUT",
    `the file holds something other than this experiment in ${format}; write to another`,
  );
  if (!overlaps(text, header + lineStart)) throw foreign;
  const { records, unfinished } = parseRecords(text);
  const trials = records.filter(isTrial).filter(({ experiment }) => experiment === plan.id);
  const whole = bytes.lastIndexOf("\n") + 1;
  if (trials.length < records.length || (whole > 0 && !overlaps(unfinished, lineStart))) throw foreign;
  if (whole < bytes.length) truncateSync(path, whole);
  appendFileSync(path, whole === 0 ? header : "");
  return trials;
}
