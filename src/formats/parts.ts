// Writers give their text in parts, because a large file does not fit in one string.
import { checkLimit } from "../base/options.js";

const LONGEST_STRING = 500_000_000;

/** Joins short strings into pieces of a good size for writing. */
export function* inPieces(parts: Iterable<string>): Generator<string> {
  let piece = "";
  for (const part of parts) {
    piece += part;
    if (piece.length < 2 ** 16) continue;
    yield piece;
    piece = "";
  }
  if (piece) yield piece;
}

export function joinParts(parts: Iterable<string>): string {
  let text = "";
  for (const part of parts) {
    checkLimit(
      text.length + part.length,
      LONGEST_STRING,
      "characters in one string",
      "the command line writes any size",
    );
    text += part;
  }
  return text;
}
