import { messageOf, PermflowError } from "../base/errors.js";
import { grouped } from "../base/text.js";

/** Writes are small, because the stream expands each of them without waiting for the reader. */
const WRITE_BYTES = 2 ** 16;

type Inflater = { readable: ReadableStream<Uint8Array>; writable: WritableStream<Uint8Array<ArrayBuffer>> };

/**
 * A gzip file may hold several members, as one that was added to does. The web's `DecompressionStream` refuses those, on
 * Node 24 too, so Node's zlib is used where there is one. It is not imported, so that this file also bundles for a browser.
 */
function inflater(): Inflater & { taken?(): number } {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (!zlib) return new DecompressionStream("gzip");
  const stream = zlib.createGunzip({ chunkSize: 2 ** 18 });
  const { readable, writable } = process.getBuiltinModule("node:stream").Duplex.toWeb(stream);
  return { readable: readable as ReadableStream, writable, taken: () => stream.bytesWritten };
}

/** The content of gzip data, as it is decompressed. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable, taken } = inflater();
  const writer = writable.getWriter();
  let failure: unknown;
  /** The length of the input without the zeros that may pad it. */
  let unpadded = 0;
  const feed = async (): Promise<void> => {
    let length = 0;
    for await (const chunk of chunks) {
      const last = chunk.findLastIndex((byte) => byte !== 0);
      if (last >= 0) unpadded = length + last + 1;
      length += chunk.length;
      for (let at = 0; at < chunk.length; at += WRITE_BYTES) await writer.write(chunk.slice(at, at + WRITE_BYTES));
    }
    await writer.close();
  };
  const fed = feed().catch((error: unknown) => {
    failure = error;
    writer.abort(error).catch(() => undefined);
  });
  const reader = readable.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read())
      yield new Uint8Array(next.value.buffer, next.value.byteOffset, next.value.length);
    await fed;
    // After padding, zlib stops without a word, whatever follows.
    if (taken && taken() < unpadded) throw new Error(`something else follows its end at byte ${grouped(taken())}`);
  } catch (error) {
    if (failure instanceof PermflowError) throw failure;
    throw new PermflowError("MALFORMED_FILE", `the gzip data is damaged or cut short (${messageOf(error)})`);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
