import { createRequire } from "node:module";

/** The installed version of permflow. */
export function packageVersion(): string {
  return (createRequire(import.meta.url)("permflow/package.json") as { version: string }).version;
}
