import {
  accessSync,
  closeSync,
  constants,
  createWriteStream,
  mkdtempSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { messageOf, PermflowError, placed } from "../base/errors.js";
import { inPieces } from "../formats/parts.js";
import type { Source } from "../formats/source.js";
import { withCleanUp } from "./clean-up.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

/** A failure of the operating system as one of ours; any other error as it is. */
export function asIoError(error: unknown, action: "read" | "write"): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  return new PermflowError("IO_ERROR", `cannot ${action}: ${CAUSES[code ?? ""] ?? messageOf(error)}`);
}

export const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

/** Every piece is the same buffer: fresh memory for each would cost more than the reading. */
function* piecesOf(path: string, onProgress?: (bytes: number) => void): Generator<Uint8Array> {
  const descriptor = openSync(path, "r");
  try {
    const buffer = new Uint8Array(2 ** 18);
    let total = 0;
    for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
      total += length;
      onProgress?.(total);
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Runs a reader on a file, or on standard input for `-`, and names the file in any error. */
export async function readFrom<Content>(
  path: string,
  read: (source: Source) => Promise<Content>,
  onProgress?: (bytes: number) => void,
): Promise<Content> {
  try {
    return await read(path === "-" ? process.stdin : piecesOf(path, onProgress));
  } catch (error) {
    throw placed(asIoError(error, "read"), nameOf(path));
  }
}

export function isSameFile(left: string, right: string): boolean {
  try {
    const [a, b] = [statSync(left), statSync(right)];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** For failing before a long run, and not after it. */
export function checkWritable(path: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new PermflowError("IO_ERROR", `cannot write: ${CAUSES.EISDIR}`);
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw placed(asIoError(error, "write"), path);
  }
}

async function pour(parts: Iterable<string>, path: string, compressed: boolean, mode?: number): Promise<void> {
  const { pipeline } = await import("node:stream/promises");
  const gzip = compressed ? (await import("node:zlib")).createGzip() : undefined;
  const file = createWriteStream(path, { fd: openSync(path, "w", mode) });
  await (gzip ? pipeline(inPieces(parts), gzip, file) : pipeline(inPieces(parts), file));
}

export function withScratchFolder<Result>(job: (folder: string) => Promise<Result>): Promise<Result> {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), "permflow-"));
  } catch (error) {
    throw placed(asIoError(error, "write"), tmpdir());
  }
  return withCleanUp(
    () => rmSync(folder, { recursive: true, force: true }),
    () => job(folder),
  );
}

/** Writes a file whole or not at all, by way of a neighbour that then takes its name. `.gz` means gzip. */
export async function writeWhole(path: string, parts: Iterable<string>): Promise<void> {
  const compressed = /\.gz$/i.test(path);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (existing && !existing.isFile()) return await pour(parts, path, compressed);
    const target = existing ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.part`;
    await withCleanUp(
      () => rmSync(draft, { force: true }),
      async () => {
        await pour(parts, draft, compressed, existing?.mode);
        renameSync(draft, target);
      },
    );
  } catch (error) {
    throw placed(asIoError(error, "write"), path);
  }
}
