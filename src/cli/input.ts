import { placed } from "../base/errors.js";
import { grouped } from "../base/text.js";
import type { Source } from "../formats/source.js";
import { nameOf, readFrom } from "../system/files.js";
import { showProgress } from "./progress.js";

export async function timedRead<Content>(
  path: string,
  read: (source: Source) => Promise<Content>,
): Promise<Content & { name: string; readMs: number }> {
  const started = performance.now();
  const content = await readFrom(path, read, (bytes) =>
    showProgress(`reading ${path}: ${grouped(Math.round(bytes / 1e6))} MB`),
  );
  return { ...content, name: nameOf(path), readMs: performance.now() - started };
}

/** Runs a step on a file's content, and names the file in any error that is the content's fault. */
export function about<Result>({ name }: { name: string }, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw (error as { code?: string }).code === "INVALID_OPTION" ? error : placed(error, name);
  }
}
