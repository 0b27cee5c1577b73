import { spawn } from "node:child_process";
import { PermflowError } from "../base/errors.js";
import { show } from "../base/text.js";
import { withCleanUp } from "./clean-up.js";

/** Only the end of the output is kept, since the answer comes last. */
const KEPT_OUTPUT = 2 ** 16;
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

/** Runs a user's shell command on a file. The file's name is an argument to the shell, never part of its text. */
export async function runExternal(
  command: string,
  file: string,
  seconds: number,
  wrapper: string[] = [],
): Promise<Ending> {
  const [program, ...args] = [...wrapper, "sh", "-c", withArgument(command), "sh", file];
  const started = performance.now();
  // In a group of its own, so that its children end with it.
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"], detached: true });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output[name] = (output[name] + text).slice(-KEPT_OUTPUT);
    });
  }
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
      const lines = output.stderr.trim().split("\n");
      const said = (lines.findLast((line) => /error|exception|not found|denied/i.test(line)) ?? lines[lines.length - 1])
        .trim()
        .slice(0, 200);
      if (code === 0) resolve({ kind: "done", stdout: output.stdout, ms });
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

/** The number that ends a program's output, as in "3", "pi = 3" or "flow: 2.5". */
export function lastNumber(output: string): number | undefined {
  const match = /(?:^|[\s=:])([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)$/i.exec(output.trimEnd().slice(-400));
  return match ? Number(match[1]) : undefined;
}
