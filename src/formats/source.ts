import { PermflowError } from "../base/errors.js";
import { show } from "../base/text.js";
import { gunzip } from "./gunzip.js";

/** A file's content: its text, its bytes, or its bytes in pieces, such as a Node stream. */
export type Source = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A piece may be overwritten once the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;

/** Bytes whose beginning can be looked at before they are read. */
export interface Opened {
  readonly start: Uint8Array;
  readonly chunks: Chunks;
  readonly gzipped: boolean;
  /** The same chunks from their start, if the source can be read more than once. */
  readonly again?: () => Chunks;
}

/** Bytes in pieces that can be read more than once, as those of a file can and those of a pipe cannot. */
export class Rereadable implements Iterable<Uint8Array> {
  constructor(readonly read: () => Iterator<Uint8Array>) {}

  [Symbol.iterator](): Iterator<Uint8Array> {
    return this.read();
  }
}

/** The most that a format which is not read as a stream may hold, after any decompression. */
export const MAX_TEXT_BYTES = 128 * 2 ** 20;
export const USE_A_STREAM = "Matrix Market is read as a stream and takes larger matrices";
const START_BYTES = 4096;

export function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

export function isZip({ start }: Opened): boolean {
  return startsWith(start, 0x50, 0x4b, 3, 4);
}

export function isNpy({ start }: Opened): boolean {
  return startsWith(start, 0x93, ...new TextEncoder().encode("NUMPY"));
}

export async function openPlain(source: Source): Promise<Opened> {
  return { ...(await peek(chunksOf(source))), gzipped: false };
}

/** Opens a source, through gzip if it is compressed. */
export async function open(given: Source): Promise<Opened> {
  const source = typeof given === "string" ? new TextEncoder().encode(given) : given;
  const again = source instanceof Uint8Array || source instanceof Rereadable ? () => chunksOf(source) : undefined;
  const plain = await openPlain(source);
  if (!startsWith(plain.start, 0x1f, 0x8b)) return { ...plain, again };
  return { ...(await peek(gunzip(plain.chunks))), gzipped: true, again: again && (() => gunzip(again())) };
}

async function* chunksOf(source: Source): AsyncGenerator<Uint8Array> {
  const pieces: unknown = typeof source === "string" || source instanceof Uint8Array ? [source] : source;
  const wrong = new PermflowError("INVALID_INPUT", `expected text, bytes or a stream of bytes, not ${show(source)}`);
  if (!(Symbol.iterator in Object(pieces) || Symbol.asyncIterator in Object(pieces))) throw wrong;
  for await (const piece of pieces as AsyncIterable<unknown>) {
    if (typeof piece !== "string" && !(piece instanceof Uint8Array)) throw wrong;
    // A plain view, because a Buffer's `slice` does not copy.
    yield typeof piece === "string"
      ? new TextEncoder().encode(piece)
      : new Uint8Array(piece.buffer, piece.byteOffset, piece.length);
  }
}

async function peek(chunks: AsyncGenerator<Uint8Array>): Promise<{ start: Uint8Array; chunks: Chunks }> {
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < START_BYTES) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = head.length === 0 && value.length >= START_BYTES ? value : concatenate([head, value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  return { start: head.slice(0, START_BYTES), chunks: whole() };
}

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

export function tooLarge(limit: number, advice: string): PermflowError {
  return new PermflowError("LIMIT_EXCEEDED", `the content is past the limit of ${limit / 2 ** 20} MiB; ${advice}`);
}

export async function collect(
  chunks: Chunks,
  advice: string,
  limit = MAX_TEXT_BYTES,
): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > limit) throw tooLarge(limit, advice);
    pieces.push(chunk.slice());
  }
  return concatenate(pieces);
}
