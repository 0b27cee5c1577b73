export { type ErrorCode, PermflowError } from "./base/errors.js";
export { analyzeClass } from "./classes/analyze.js";
export { type GaleRyser, galeRyser } from "./classes/gale-ryser.js";
export { enumerateClass, randomMember } from "./classes/members.js";
export { type ClassTables, classTables } from "./classes/tables.js";
export { remainder } from "./decompose/remainder.js";
export { fewest } from "./fewest/fewest.js";
export { Matrix, type MatrixInput } from "./matrix/matrix.js";
export { RealMatrix, type RealMatrixInput } from "./matrix/real-matrix.js";
export { type SearchName, searchNames } from "./packing/searches.js";
export { type SolverName, solverNames } from "./packing/solvers.js";
export { type SolveOptions, solve } from "./solve.js";
export { verifyClass } from "./verify/class.js";
export { verifyFewest } from "./verify/fewest.js";
export { verify } from "./verify/packing.js";
export type {
  ClassResult,
  FewestResult,
  LabellingStep,
  Minor,
  Packing,
  PackingValue,
  Probe,
  WeightedPacking,
} from "./verify/results.js";
export type { Verdict } from "./verify/verdict.js";
export { verifyWeighted } from "./verify/weighted.js";
export { solveWeighted, type WeightedOptions } from "./weighted/weighted.js";
