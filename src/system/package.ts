import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// By way of package.json, because this code runs both from its own file and from the bundled command line.
const require = createRequire(import.meta.url);

/** The build defines it in the command line, which then starts without looking for package.json. */
declare const BUNDLED_VERSION: string | undefined;

export function packageVersion(): string {
  if (typeof BUNDLED_VERSION === "string") return BUNDLED_VERSION;
  return (require("permflow/package.json") as { version: string }).version;
}

/** The path of the `permflow` command of this installation. */
export function commandLinePath(): string {
  const { bin } = require("permflow/package.json") as { bin: { permflow: string } };
  return join(dirname(require.resolve("permflow/package.json")), bin.permflow);
}

/** The path of a built file that is not imported: a module for a thread or a process, or the parts of a page. */
export function entryPath(name: "#experiment-worker" | "#compare-child" | "#playground-parts"): string {
  return require.resolve(name);
}
