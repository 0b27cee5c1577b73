import { writeSync } from "node:fs";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const READER_GONE = ["EPIPE", "EOF", "ECONNRESET"];

/** Writes at once, without queueing anything in memory. False if the reader has gone away. */
export function writeNow(descriptor: number, content: string | Uint8Array): boolean {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (READER_GONE.includes(code)) return false;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}

/** If standard error is closed or full, there is nowhere to say so, and the work goes on. */
export function writeToStderr(text: string): void {
  try {
    writeNow(STDERR, text);
  } catch {}
}
