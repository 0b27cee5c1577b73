import type { Task } from "../tasks.js";
import type { FaultKind, FlowValueSolver, PiSolver } from "./suspects.js";

interface CommonOptions {
  /** A shell command in which `{}` stands for the input file. It prints its answer last. */
  external?: string;
  /** The path of a module whose default export is your flow engine. */
  engine?: string;
  /** Files to check instead of generated cases. */
  files?: readonly string[];
  /** The number of generated cases. Default: 100, or none if there are files. */
  runs?: number;
  seed?: number;
  /** Generate only square matrices. */
  square?: boolean;
  /** Seconds after which a solver counts as hung. Default: 10. */
  timeout?: number;
  /** Seconds to spend on shrinking. Default: 60. */
  shrinkTime?: number;
  /** The folder in which to save a counterexample. Default: it is not saved. */
  saveIn?: string;
  onProgress?: (done: number, total: number) => void;
}

export type CrosscheckOptions = CommonOptions &
  ({ maxflow?: false; solver?: PiSolver } | { maxflow: true; solver?: FlowValueSolver });

export interface Finding {
  solver: string;
  kind: FaultKind;
  /** What the solver did on the counterexample. */
  detail: string;
  /** The right answer there, and what its checked certificate says. */
  expected: number;
  proof: string;
  /** The file or generated case that was shrunk. */
  origin: string;
  /** False if the time for shrinking ran out. */
  minimal: boolean;
  /** The counterexample as Matrix Market or DIMACS text. */
  input: string;
  saved?: string;
  replay?: string;
}

export interface CrosscheckResult {
  format: "permflow/crosscheck@1";
  task: Task;
  /** The cases tried, up to the first finding. */
  runs: number;
  seed: number;
  solvers: string[];
  /** 0/1 rows, or for a network `[tail, head, capacity]` rows. Null if nothing was found. */
  counterexample: number[][] | null;
  finding: Finding | null;
  /** Where one of our own solvers was too slow for a file, or refused it. */
  skipped: string[];
}
