import type { Work } from "../flow/engines/engine.js";
import type { Lines } from "../matrix/orientation.js";

/** An e × f minor. If e + f is more than n, the longer side, it proves π ≤ ⌊ones / (e + f − n)⌋. */
export interface Minor extends Lines {
  ones: number;
}

/** One test of a value of p. */
export interface Probe {
  p: number;
  feasible: boolean;
  /** The flow reached. The `bipartite` solver leaves a hopeless probe before its flow is maximal. */
  flow: number;
  work: Work;
  ms: number;
}

/** One interchange of the labelling method while it works towards p, as the `[row, column]` cells that change. */
export interface LabellingStep {
  p: number;
  marked: [number, number][];
  unmarked: [number, number][];
}

export interface Observers {
  /** Called after each probe. */
  onProbe?: (probe: Probe) => void;
  /** Called after each interchange of the `labelling` solver. */
  onStep?: (step: LabellingStep) => void;
}

/** What every result says of the matrix it is about. */
export interface MatrixResult {
  rows: number;
  columns: number;
  /** True if rows outnumber columns. A permutation then lists a row for each column. */
  transposed: boolean;
}

/** π(A) and the minor that rules out one more. */
export interface PackingValue extends MatrixResult {
  format: "permflow/packing@1";
  ones: number;
  pi: number;
  critical: Minor;
  solver: string;
  search: string;
  probes: Probe[];
  /** `buildMs` is the part of `searchMs` before the first probe. */
  timings: { buildMs: number; searchMs: number; decomposeMs: number };
}

/** π(A) with both halves of its proof. */
export interface Packing extends PackingValue {
  /** `permutations[k][row]` is a column. */
  permutations: number[][];
}

/** The weighted answer. Every amount is exact: a whole number or a fraction such as "7/3". */
export interface WeightedPacking extends MatrixResult {
  format: "permflow/weighted@1";
  integer: boolean;
  value: string;
  /** Heaviest first. Absent with `valueOnly`. */
  terms?: { weight: string; permutation: number[] }[];
  /** The positive entries of X, as `[row, column, amount]`. */
  x: [number, number, string][];
  /** Its `sum` over e + f − n is the value, rounded down if `integer`. */
  critical: Lines & { sum: string };
  timings: { searchMs: number; decomposeMs: number };
}

/** Bounds on the fewest disjoint permutations whose removal leaves none. */
export interface FewestResult extends MatrixResult {
  format: "permflow/fewest@1";
  ones: number;
  pi: number;
  lower: number;
  upper: number;
  /** Whether the bounds meet. */
  proven: boolean;
  /** `upper` of them. */
  permutations: number[][];
  /** Has e + f = n + 1 and only zeros once the permutations are removed, so that no other fits. */
  zeroMinor: Lines;
}

export type PackingProof = Pick<Packing, "pi" | "permutations" | "critical">;

/** The range of π over all the 0/1 matrices with given sums. */
export interface ClassResult {
  format: "permflow/class@1";
  rowSums: number[];
  columnSums: number[];
  transposed: boolean;
  min: number;
  max: number;
  /** The e′ and f′ that attain (5.11), for the sums in falling order and with the shorter side as the rows. */
  attainedAt: { e: number; f: number };
  /** With `witness`: members with π equal to `min` and to `max`, as 0/1 rows, and the proofs of their π. */
  minWitness?: number[][];
  maxWitness?: number[][];
  minProof?: PackingProof;
  maxProof?: PackingProof;
}
