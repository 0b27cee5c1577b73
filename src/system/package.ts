import { createRequire } from "node:module";

// By way of package.json, because this code runs both from its own file and from the bundled command line.
const require = createRequire(import.meta.url);

export function packageVersion(): string {
  return (require("permflow/package.json") as { version: string }).version;
}

/** The path of a module that runs in a thread or a process of its own. */
export function entryPath(name: "#experiment-worker" | "#compare-child"): string {
  return require.resolve(name);
}
