export { familyNames, type GenerateOptions, generateMatrix, generateNetwork } from "../generate/generate.js";
export { type CompareOptions, compare } from "./compare/compare.js";
export { assertCorrect, crosscheck } from "./crosscheck/crosscheck.js";
export type { CrosscheckOptions, CrosscheckResult } from "./crosscheck/types.js";
export { type ExperimentOptions, runExperiment } from "./experiment/experiment.js";
export type { ExperimentSpec } from "./experiment/spec.js";
export { defineProblem, type ProblemDefinition } from "./problems/definition.js";
export { mergeRecords, readRecords } from "./record-files.js";
export type { LabRecord, Measurement, Trial } from "./records.js";
