import { CsvError, parse } from "#csv-parse";
import { groupBy } from "../base/arrays.js";
import { malformed, PermflowError, placed } from "../base/errors.js";
import { isRecord } from "../base/options.js";
import { printable } from "../base/text.js";
import { csvLine, unguard } from "../formats/csv.js";
import { decode } from "../formats/decode.js";
import { parseJson } from "../formats/json.js";
import { collect, open } from "../formats/source.js";
import { readFrom } from "../system/files.js";
import { isTrial, type LabRecord, type Trial, toRecord } from "./records.js";

export const MAX_RECORD_BYTES = 500 * 2 ** 20;

export const RECORDS_FORMAT = "permflow/records@1";

export type RecordFormat = "jsonl" | "csv";

const TEXT_FIELDS = ["format", "experiment", "name", "family"] as const;
const NUMBER_FIELDS = ["total", "index", "trial", "seed"] as const;
const GROUPS = ["parameters", "measures"] as const;

export function trialHeader(trial: Pick<Trial, (typeof GROUPS)[number]>): string {
  return csvLine([
    ...TEXT_FIELDS,
    ...NUMBER_FIELDS,
    ...GROUPS.flatMap((group) => Object.keys(trial[group]).map((key) => `${group}.${key}`)),
  ]);
}

export function recordLine(record: LabRecord, format: RecordFormat = "jsonl"): string {
  if (format === "jsonl" || !isTrial(record)) return `${JSON.stringify(record)}\n`;
  const fields = [...TEXT_FIELDS, ...NUMBER_FIELDS].map((field) => record[field]);
  return csvLine([...fields, ...GROUPS.flatMap((group) => Object.values(record[group]))]);
}

function trialOf(header: readonly string[], line: string): unknown {
  const [cells] = parse(line) as string[][];
  if (cells.length !== header.length)
    throw new PermflowError("MALFORMED_FILE", `there are ${cells.length} cells, but the header has ${header.length}`);
  const values = header.map((name, column): [string, string | number] => {
    const isText =
      TEXT_FIELDS.some((field) => field === name) || cells[column] === "" || Number.isNaN(Number(cells[column]));
    return [name, isText ? unguard(cells[column]) : Number(cells[column])];
  });
  const groups = GROUPS.map((group) => {
    const own = values.filter(([name]) => name.startsWith(`${group}.`));
    return [group, Object.fromEntries(own.map(([name, value]) => [name.slice(group.length + 1), value]))];
  });
  return Object.fromEntries([...values, ...groups]);
}

/** What `--json` prints is one line with all the records. */
function unwrapped(value: unknown): unknown[] {
  return isRecord(value) && value.format === RECORDS_FORMAT && Array.isArray(value.records) ? value.records : [value];
}

/** Reads JSON Lines, or trials in CSV. A last line without an end may have been cut by a kill, and is set aside. */
export function parseRecords(text: string): { records: LabRecord[]; unfinished: string } {
  const lines = text.split("\n");
  const unfinished = lines.pop() as string;
  const records: LabRecord[] = [];
  let header: string[] | undefined;
  for (const [index, line] of lines.map((raw) => raw.trim()).entries()) {
    try {
      if (/^"?format"?,/.test(line)) [header] = parse(line) as string[][];
      else if (line !== "")
        for (const value of header ? [trialOf(header, line)] : unwrapped(parseJson(line)))
          records.push(toRecord(value));
    } catch (error) {
      if (!(error instanceof CsvError || error instanceof PermflowError)) throw error;
      throw malformed(index + 1, `not a record: ${printable(error.message).replace(/^line 1: /, "")}`);
    }
  }
  return { records, unfinished };
}

/** The records of several files, such as the shards of one experiment. `notes` names any line that was cut short. */
export async function readRecords(paths: readonly string[]): Promise<{ records: LabRecord[]; notes: string[] }> {
  if (!Array.isArray(paths)) throw new PermflowError("INVALID_INPUT", "expected a list of paths");
  const found: LabRecord[][] = [];
  const notes: string[] = [];
  for (const path of paths) {
    const { records, unfinished } = await readFrom(path, async (source) => {
      const text = await decode(
        await collect((await open(source)).chunks, "split the run into shards", MAX_RECORD_BYTES),
        [],
      );
      // A whole JSON record shows by its last brace that it was not cut.
      return parseRecords(isWholeJson(text.slice(text.lastIndexOf("\n") + 1)) ? `${text}\n` : text);
    });
    if (unfinished.trim() !== "") notes.push(`${printable(path)}: the last line is cut short, and was left out`);
    found.push(records);
  }
  return { records: found.flat(), notes };
}

function isWholeJson(line: string): boolean {
  try {
    return JSON.parse(line) !== undefined;
  } catch {
    return false;
  }
}

/** Puts the trials of each experiment in order, each once. Measurements follow as they are. */
export function mergeRecords(records: readonly LabRecord[]): LabRecord[] {
  if (!Array.isArray(records)) throw new PermflowError("INVALID_INPUT", "expected a list of records");
  const checked = records.map((record, place) => {
    try {
      return toRecord(record);
    } catch (error) {
      throw placed(error, `record ${place}`);
    }
  });
  const experiments = groupBy(checked.filter(isTrial), ({ experiment }) => experiment);
  const trials = [...experiments.values()].flatMap((list) =>
    [...groupBy(list, ({ index }) => index).values()].map(theOne).sort((a, b) => a.index - b.index),
  );
  return [...trials, ...checked.filter((record) => !isTrial(record))];
}

/** Copies of a trial may differ in their times, and in nothing else. */
function theOne([first, ...copies]: Trial[]): Trial {
  const essence = ({ seed, measures }: Trial): string =>
    JSON.stringify([seed, Object.entries(measures).filter(([name]) => !/Ms\b/.test(name))]);
  if (copies.every((copy) => essence(copy) === essence(first))) return first;
  throw new PermflowError(
    "INVALID_INPUT",
    `two records of trial ${first.index} of experiment ${first.experiment} disagree`,
  );
}
