// The reference data is not part of this repository. PERMFLOW_DATA names its folder.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const DATA = process.env.PERMFLOW_DATA;
if (!DATA) throw new Error("set PERMFLOW_DATA to the folder of the reference data");

/** Absolute, since commands under test run in a folder of their own. */
export const referencePath = (...parts) => resolve(DATA, ...parts);

export const referenceLines = (...parts) =>
  readFileSync(referencePath(...parts), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
