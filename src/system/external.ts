import { type ChildProcessByStdio, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { PermflowError } from "../base/errors.js";
import { show } from "../base/text.js";
import { withCleanUp } from "./clean-up.js";

/** The bytes that are kept from the start of the output, and from its end. */
const KEPT = { stdout: { start: 2 ** 20, end: 2 ** 26 }, stderr: { start: 0, end: 2 ** 16 } };
/** The line that stands for the middle of an output that was too long to keep. */
export const OUTPUT_CUT = "c … the output is cut here …";
/** What the shell returns when it cannot start a command. */
const NOT_RUNNABLE = [126, 127];

export type Ending =
  | { readonly kind: "done"; readonly stdout: string; readonly ms: number }
  | { readonly kind: "hang" | "crash"; readonly detail: string };

/** Quotes a word for a command that is shown to be pasted. */
export function shellWord(word: string): string {
  return /^[\w./:=+@%,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The script with its `{}` as the shell's first argument. Braces inside other quoted text are left alone. */
function withArgument(command: string): string {
  let found = false;
  const script = command.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|\{\}/gs, (token) => {
    if (!/^(['"]?)\{\}\1$/.test(token)) return token;
    found = true;
    return '"$1"';
  });
  return found ? script : `${script} "$1"`;
}

/** Gathers a stream within bounds, and returns what gives its text. */
function gather(stream: Readable, { start, end }: { start: number; end: number }): () => string {
  const [first, last]: Buffer[][] = [[], []];
  let [seen, held, isCut] = [0, 0, false];
  stream.on("data", (chunk: Buffer) => {
    (seen < start ? first : last).push(chunk);
    if (seen >= start) held += chunk.length;
    seen += chunk.length;
    if (held < 2 * end) return;
    last.splice(0, Infinity, Buffer.from(Buffer.concat(last).subarray(-end)));
    [held, isCut] = [end, true];
  });
  return () => Buffer.concat([...first, Buffer.from(isCut ? `…\n${OUTPUT_CUT}\n…` : ""), ...last]).toString();
}

/** Runs a user's shell command on a file, which is also its standard input. The file's name is an argument to the shell, never part of its text. */
export async function runExternal(
  command: string,
  file: string,
  seconds: number,
  wrapper: string[] = [],
): Promise<Ending> {
  const [program, ...args] = [...wrapper, "sh", "-c", withArgument(command), "sh", file];
  const started = performance.now();
  // In a group of its own, so that its children end with it.
  const input = openSync(file, "r");
  const child = spawn(program, args, { stdio: [input, "pipe", "pipe"], detached: true }) as ChildProcessByStdio<
    null,
    Readable,
    Readable
  >;
  closeSync(input);
  const [stdout, stderr] = [gather(child.stdout, KEPT.stdout), gather(child.stderr, KEPT.stderr)];
  const killGroup = (): void => {
    try {
      if (child.pid) process.kill(-child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  let timer: NodeJS.Timeout | undefined;
  const ending = new Promise<Ending>((resolve, reject) => {
    let ms = 0;
    timer = setTimeout(
      () => resolve({ kind: "hang", detail: `it gave no answer within ${seconds} s` }),
      1000 * seconds,
    );
    child.on("error", (error) => reject(new PermflowError("IO_ERROR", `cannot start a shell: ${error.message}`)));
    child.on("exit", () => {
      ms = performance.now() - started;
      killGroup();
    });
    child.on("close", (code, signal) => {
      const lines = stderr().trim().split("\n");
      const said = (lines.findLast((line) => /error|exception|not found|denied/i.test(line)) ?? lines[lines.length - 1])
        .trim()
        .slice(0, 200);
      if (code === 0) resolve({ kind: "done", stdout: stdout(), ms });
      else if (NOT_RUNNABLE.includes(code ?? 0) && /^sh: /.test(said))
        reject(new PermflowError("INVALID_OPTION", `cannot run ${show(command)}: ${said}`));
      else resolve({ kind: "crash", detail: `it ended with ${signal ?? `exit status ${code}`}${said && `: ${said}`}` });
    });
  });
  const cleanUp = (): void => {
    clearTimeout(timer);
    killGroup();
    child.stdout.destroy();
    child.stderr.destroy();
  };
  return withCleanUp(cleanUp, () => ending);
}
