import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { placed } from "../../base/errors.js";
import { joinParts } from "../../formats/parts.js";
import { type Instance, instanceFile } from "../../generate/generate.js";
import { Matrix } from "../../matrix/matrix.js";
import { shellWord } from "../../system/external.js";
import { asIoError, writeWhole } from "../../system/files.js";
import { digestOf } from "./shrink.js";
import type { CrosscheckOptions, Finding } from "./types.js";

const MOST_LISTED_CELLS = 1_000_000;

/** Too large a matrix is given only as the finding's `input`. */
export function rowsOf(instance: Instance): number[][] {
  if (instance instanceof Matrix) return instance.rows * instance.columns > MOST_LISTED_CELLS ? [] : instance.toRows();
  return Array.from(instance.capacities.values, (capacity, arc) => [
    instance.tails[arc] + 1,
    instance.heads[arc] + 1,
    capacity,
  ]);
}

/** The file is named after its content, so that it never replaces another counterexample. */
export async function keep(
  instance: Instance,
  options: CrosscheckOptions,
): Promise<Pick<Finding, "input" | "saved" | "replay">> {
  const { ending, parts } = instanceFile(instance);
  const input = joinParts(parts);
  if (options.saveIn === undefined) return { input };
  const saved = join(options.saveIn, `counterexample-${digestOf(instance).slice(0, 8)}.${ending}`);
  try {
    mkdirSync(options.saveIn, { recursive: true });
  } catch (error) {
    throw placed(asIoError(error, "write"), options.saveIn);
  }
  await writeWhole(saved, [input]);
  const flags = (["external", "engine", "timeout"] as const).flatMap((name) =>
    options[name] === undefined ? [] : [`--${name}`, String(options[name])],
  );
  const words = [
    "permflow",
    "crosscheck",
    saved.replace(/^-/, "./-"),
    ...(options.maxflow ? ["--maxflow"] : []),
    ...flags,
  ];
  return { input, saved, replay: words.map(shellWord).join(" ") };
}
