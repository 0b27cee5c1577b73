import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/index-native.js";
import { messageOf, PermflowError } from "../base/errors.js";
import { checkLimit } from "../base/options.js";
import { printable } from "../base/text.js";
import type { Chunks } from "./source.js";

const MAX_MEMBERS = 20_000;

/** A file in an archive. Nothing is unpacked until it is read, and no more than is read. */
export interface Member {
  readonly name: string;
  /** Unpacked. Reading fails rather than give more than this. */
  readonly size: number;
  read(): Chunks;
}

function damaged(error: unknown): unknown {
  if (error instanceof PermflowError) return error;
  return new PermflowError(
    "MALFORMED_FILE",
    `the zip archive is damaged or cut short (${printable(messageOf(error))})`,
  );
}

export async function membersOf(bytes: Uint8Array): Promise<Member[]> {
  const options = { useWebWorkers: false, checkCrc32: true, strictness: "tolerant" } as const;
  const members: Member[] = [];
  try {
    for await (const entry of new ZipReader(new Uint8ArrayReader(bytes), options).getEntriesGenerator()) {
      if (entry.directory) continue;
      if (entry.encrypted) throw new PermflowError("MALFORMED_FILE", "the zip archive is locked with a password");
      members.push({ name: entry.filename, size: entry.uncompressedSize, read: () => unpack(entry) });
      checkLimit(members.length, MAX_MEMBERS, "or more files in a zip archive");
    }
  } catch (error) {
    throw damaged(error);
  }
  return members;
}

async function* unpack(entry: FileEntry): AsyncGenerator<Uint8Array> {
  let fail: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (error) => controller.error(error);
    },
  });
  const finished = entry.getData(writable);
  // A failure before the first byte would leave the stream open for ever.
  finished.catch((error: unknown) => fail(error));
  const reader = readable.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    await finished;
  } catch (error) {
    throw damaged(error);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
