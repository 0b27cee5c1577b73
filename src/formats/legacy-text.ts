import iconv from "iconv-lite";

/** Undefined if the encoding is unknown. */
export function decodeLegacy(bytes: Uint8Array, encoding: string): string | undefined {
  return iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : undefined;
}
