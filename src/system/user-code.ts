import { Console } from "node:console";

/**
 * Keeps a user's module from ending a run as if it were done, and from logging where the records go. It is for
 * threads and processes of our own. Returns what undoes it.
 */
export function containUserCode(): () => void {
  const [{ exit }, logger] = [process, console];
  process.exit = (code) => {
    throw new Error(`it called process.exit(${code ?? ""})`);
  };
  globalThis.console = new Console(process.stderr);
  return () => {
    process.exit = exit;
    globalThis.console = logger;
  };
}
