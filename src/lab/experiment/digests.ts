// Saved runs resume by these digests, so what goes into them must not change.
import { createHash } from "node:crypto";
import { readFrom } from "../../system/files.js";
import type { FlatParameters } from "../records.js";

const digest = (content: unknown): Buffer => createHash("sha256").update(JSON.stringify(content)).digest();

export const idOf = (content: unknown): string => digest(content).toString("hex").slice(0, 12);

/** Depends only on what the trial is, so neither workers, shards nor a larger grid change it. */
export function seedOf(seed: number, point: FlatParameters, trial: number): number {
  return digest([seed, point, trial]).readUInt32BE();
}

export async function idOfParts(parts: Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash("sha256");
  for await (const part of parts) hash.update(part);
  return hash.digest("hex");
}

export const idOfFile = (path: string): Promise<string> =>
  readFrom(path, (source) => idOfParts(source as Iterable<Uint8Array>));

/** The file in a choice of a module, which may have a search after it. */
export const moduleIn = (choice: unknown): string | undefined =>
  typeof choice === "string" ? /^(.*\.[cm]?[jt]s)(?:\/\w+)?$/s.exec(choice)?.[1] : undefined;

/** Stands for a user's code: a module's own text, or that of a function or of an object's methods. Ours gets none. */
export async function idOfCode(choice: unknown): Promise<string | undefined> {
  if (typeof choice === "string") {
    const path = moduleIn(choice);
    return path && idOfFile(path);
  }
  const { solvers, measures, maximize, generate } = choice as Record<string, object | undefined>;
  return idOf(
    [choice, maximize, generate, ...Object.values({ ...solvers }), ...Object.values({ ...measures })].map(String),
  );
}
