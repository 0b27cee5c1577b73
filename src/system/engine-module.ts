import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, PermflowError } from "../base/errors.js";
import type { FlowEngine } from "../flow/engines/engine.js";
import { isEngine } from "../flow/engines/supervise.js";

const isModulePath = (choice: string): boolean => /\.[cm]?[jt]s$/.test(choice);

/** A name as it is, or for the path of a module the engine that it exports by default. */
export async function loadChoice<Name extends string>(
  choice: Name | undefined,
): Promise<Name | FlowEngine | undefined> {
  if (choice === undefined || !isModulePath(choice)) return choice;
  const loaded: { default?: unknown } = await import(pathToFileURL(resolve(choice)).href).catch((error: unknown) => {
    throw new PermflowError(
      "INVALID_OPTION",
      `${choice}: cannot load the engine: ${messageOf(error).replace(/ imported from .*/s, "")}`,
    );
  });
  if (isEngine(loaded.default)) return loaded.default;
  throw new PermflowError(
    "INVALID_OPTION",
    `${choice}: the default export needs a name and a maximize(network, work) method`,
  );
}
