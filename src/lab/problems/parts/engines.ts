import { PermflowError } from "../../../base/errors.js";
import { show } from "../../../base/text.js";
import { DEFAULT_ENGINE, engineNames } from "../../../flow/engines/table.js";

/** The default comes first. */
export const FLOW_ENGINES: readonly string[] = [...new Set([DEFAULT_ENGINE, ...engineNames])];

export function refuseVariant(variant: string | undefined, problem: string): void {
  if (variant !== undefined)
    throw new PermflowError(
      "INVALID_OPTION",
      `a solver of ${problem} has no search, so ${show(variant)} cannot be one`,
    );
}
