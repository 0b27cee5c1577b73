import { writeSync } from "node:fs";
import { PermflowError, placed } from "../base/errors.js";
import { jsonParts } from "../formats/json.js";
import { inPieces } from "../formats/parts.js";
import type { WritableFormat } from "../formats/write.js";
import { BRIEF, type Extent, WHOLE } from "../report/terminal.js";
import { asIoError, isSameFile, writeWhole } from "../system/files.js";
import type { Verdict } from "../verify/verdict.js";
import { clearProgress } from "./progress.js";

export interface OutputFlags {
  json?: boolean;
  all?: boolean;
}

/** Writes to standard output without queueing it in memory. A reader that has gone away ends the run quietly. */
export function print(parts: Iterable<string> | string): void {
  clearProgress();
  for (const piece of typeof parts === "string" ? [parts] : inPieces(parts)) {
    const bytes = Buffer.from(piece);
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(1, bytes, written);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === "EPIPE" || code === "EOF") process.exit();
        if (code !== "EAGAIN") throw placed(asIoError(error, "write"), "stdout");
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  }
}

/** One JSON document with `--json`, and otherwise the text. */
export function answer(flags: OutputFlags, document: object, text: (extent: Extent) => Iterable<string>): void {
  print(flags.json ? jsonParts(document) : text(flags.all ? WHOLE : BRIEF));
}

export function warn(message: string): void {
  clearProgress();
  writeSync(2, `permflow: ${message}\n`);
}

/** Every answer goes through its checker before it is shown. */
export function insist({ valid, reason }: Verdict): void {
  if (valid) return;
  warn(`the answer failed its check: ${reason}`);
  process.exitCode = 1;
}

/** To a file, or to standard output for `-` or no path. */
export async function save(path: string | undefined, parts: Iterable<string>): Promise<void> {
  if (path === undefined || path === "-") print(parts);
  else await writeWhole(path, parts);
}

export function refuseOverwriting(inputs: readonly string[], outputs: readonly (string | undefined)[]): void {
  const given = outputs.filter((path) => path !== undefined);
  const twice = given.find((path, place) => given.indexOf(path) < place);
  if (twice) throw new PermflowError("INVALID_OPTION", `${twice}: two outputs would go to the same place`);
  const lost = given.find((path) => inputs.some((input) => isSameFile(input, path)));
  if (lost) throw new PermflowError("INVALID_OPTION", `${lost}: the output would overwrite the input`);
}

/** The format that a file's ending names. */
export function formatOfPath<Format extends string>(
  path: string | undefined,
  endings: Record<string, Format>,
): Format | undefined {
  const ending = /\.(\w+)(?:\.gz)?$/i.exec(path ?? "")?.[1].toLowerCase() ?? "";
  return Object.hasOwn(endings, ending) ? endings[ending] : undefined;
}

export function matrixFormatOf(path: string | undefined): WritableFormat | undefined {
  return formatOfPath<WritableFormat>(path, {
    mtx: "mtx",
    mm: "mtx",
    csv: "csv",
    tsv: "tsv",
    edges: "edges",
    bits: "bits",
    alist: "alist",
    json: "json",
  });
}
