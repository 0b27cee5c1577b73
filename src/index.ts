export { type ErrorCode, PermflowError } from "./base/errors.js";
export { CostTable } from "./matrix/cost-table.js";
export { Matrix, type MatrixInput } from "./matrix/matrix.js";
export { RealMatrix, type RealMatrixInput } from "./matrix/real-matrix.js";
export { type AssignOptions, assign } from "./paper/cheapest/assign.js";
export { analyzeClass } from "./paper/classes/analyze.js";
export { type GaleRyser, galeRyser } from "./paper/classes/gale-ryser.js";
export { enumerateClass, randomMember } from "./paper/classes/members.js";
export { type ClassTables, classTables } from "./paper/classes/tables.js";
export { fewest } from "./paper/fewest/fewest.js";
export { remainder } from "./paper/packing/remainder.js";
export { type SearchName, searchNames } from "./paper/packing/searches.js";
export { type SolveOptions, solve } from "./paper/packing/solve.js";
export { type SolverName, solverNames } from "./paper/packing/solvers.js";
export { solveWeighted, type WeightedOptions } from "./paper/weighted/weighted.js";
export { type Assignment, type CostTableInput, verifyAssignment } from "./verify/assignment.js";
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
