import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  lstatSync,
  mkdtempSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { messageOf, PermflowError, placed } from "../base/errors.js";
import { inPieces } from "../formats/parts.js";
import { Rereadable, type Source } from "../formats/source.js";
import { withCleanUp } from "./clean-up.js";
import { writeNow } from "./descriptors.js";
import { descriptorOf, followLinks } from "./places.js";

/** Text in parts, or bytes. */
export type Content = Iterable<string> | Uint8Array;

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EACCES: "permission denied",
  ELOOP: "its links go round in a circle",
  EBADF: "it is not open for that",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
  EPERM: "permission denied",
  ENOSPC: "the disk is full",
};

/** A failure of the operating system as one of ours; any other error as it is. */
export function asIoError(error: unknown, action: "read" | "write"): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  return new PermflowError("IO_ERROR", `cannot ${action}: ${CAUSES[code ?? ""] ?? messageOf(error)}`);
}

export const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

/** Reads a file in pieces that all reuse one buffer, since allocating one for each would cost more than the reading. */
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
export async function readFrom<Result>(
  path: string,
  read: (source: Source) => Promise<Result>,
  onProgress?: (bytes: number) => void,
): Promise<Result> {
  try {
    if (path === "-") return await read(process.stdin);
    const pieces = (): Generator<Uint8Array> => piecesOf(path, onProgress);
    return await read(statSync(path).isFile() && descriptorOf(path) === undefined ? new Rereadable(pieces) : pieces());
  } catch (error) {
    throw placed(asIoError(error, "read"), nameOf(path));
  }
}

let drafts = 0;

/** A path in this folder for a file that is still being written. */
const draftIn = (folder: string): string => join(folder, `permflow.${process.pid}.${++drafts}.part`);

/** Throws unless a file can be made in the folder. It tries, because permissions alone do not tell. */
function tryCreatingIn(folder: string): void {
  const draft = draftIn(folder);
  closeSync(openSync(draft, "w"));
  rmSync(draft);
}

function canCreateIn(folder: string): boolean {
  try {
    tryCreatingIn(folder);
    return true;
  } catch {
    return false;
  }
}

/** Throws the error that writing to this path would, so that it comes before a long run. It changes nothing. */
export function checkWritable(path: string): void {
  const refuse = (cause: string): PermflowError => new PermflowError("IO_ERROR", `cannot write: ${cause}`);
  if (path === "") throw refuse("the output's name is empty");
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw refuse(CAUSES.EISDIR);
    if (!existing && path.endsWith("/")) throw refuse(CAUSES.ENOENT);
    if (!existing) tryCreatingIn(dirname(followLinks(path)));
    else if (descriptorOf(path) === undefined) accessSync(path, constants.W_OK);
  } catch (error) {
    throw placed(asIoError(error, "write"), path);
  }
}

/** Throws unless files could be written in this folder, once it has been made. It changes nothing. */
export function checkWritableFolder(path: string): void {
  try {
    let nearest = resolve(path);
    while (!lstatSync(nearest, { throwIfNoEntry: false })) nearest = dirname(nearest);
    tryCreatingIn(nearest);
  } catch (error) {
    throw placed(asIoError(error, "write"), path);
  }
}

/** Throws if the file is missing or may not be read. It is not opened, since that would use up a pipe. */
export function checkReadable(path: string): void {
  try {
    if (path !== "-") accessSync(path, constants.R_OK);
  } catch (error) {
    throw placed(asIoError(error, "read"), path);
  }
}

export function piecesToWrite(content: Content): Iterable<string | Uint8Array> {
  return content instanceof Uint8Array ? [content] : inPieces(content);
}

/** Stops quietly if the descriptor is a pipe whose reader has gone away. */
async function writeToDescriptor(content: Content, descriptor: number, compressed: boolean): Promise<void> {
  let pieces: Iterable<string | Uint8Array> | AsyncIterable<Uint8Array> = piecesToWrite(content);
  if (compressed) {
    const [{ pipeline }, { createGzip }] = await Promise.all([import("node:stream"), import("node:zlib")]);
    // A failure reaches the loop below, through the last stream.
    pieces = pipeline(piecesToWrite(content), createGzip(), () => undefined);
  }
  for await (const piece of pieces) {
    if (!writeNow(descriptor, piece)) return;
    // Ctrl-C is heard only between turns of the event loop.
    await new Promise(setImmediate);
  }
}

async function writeToPath(path: string, content: Content, compressed: boolean, mode?: number): Promise<void> {
  const descriptor = openSync(path, "w", mode);
  try {
    await writeToDescriptor(content, descriptor, compressed);
  } finally {
    closeSync(descriptor);
  }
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

/** Gives a draft the owner and mode of the file that it is to replace. False if that is not allowed. */
function copyOwnership(draft: string, { uid, gid, mode }: Stats): boolean {
  try {
    chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    return true;
  } catch {
    return false;
  }
}

/** Copies the bytes alone, so that the target keeps its other names, its owner and its mode. */
function overwrite(target: string, draft: string): void {
  const descriptor = openSync(target, "w");
  try {
    for (const piece of piecesOf(draft)) writeNow(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file whole or not at all: a draft is written in the same folder, and then renamed. `.gz` means gzip. */
export async function writeWhole(path: string, content: Content): Promise<void> {
  const compressed = /\.gz$/i.test(path);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A descriptor that the shell has opened, perhaps for appending, is written to as it is.
    const descriptor = descriptorOf(path);
    if (descriptor !== undefined) return await writeToDescriptor(content, descriptor, compressed);
    // A device or a pipe cannot be replaced by renaming, so it is written to directly.
    if (existing ? !existing.isFile() : path.endsWith("/")) return await writeToPath(path, content, compressed);
    if (existing) accessSync(path, constants.W_OK);
    const target = followLinks(path);
    // A file that may be written can be in a folder that may not.
    const isElsewhere = existing !== undefined && !canCreateIn(dirname(target));
    const draft = draftIn(isElsewhere ? tmpdir() : dirname(target));
    await withCleanUp(
      () => rmSync(draft, { force: true }),
      async () => {
        await writeToPath(draft, content, compressed, existing?.mode);
        if (existing && (isElsewhere || existing.nlink > 1 || !copyOwnership(draft, existing)))
          overwrite(target, draft);
        else renameSync(draft, target);
      },
    );
  } catch (error) {
    throw placed(asIoError(error, "write"), path);
  }
}
