/** A browser's decoder is right, and iconv-lite would need Node's Buffer. */
export function decodeLegacy(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return undefined;
  }
}
