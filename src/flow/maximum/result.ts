import type { Work } from "../engines/engine.js";

/** A maximum flow in a file's network. Without its proof, it has only the value. */
export interface MaximumFlowResult {
  format: "permflow/flow@1";
  nodes: number;
  arcs: number;
  sources: string[];
  sinks: string[];
  value: number;
  /** In the file's arc order. */
  flows?: Float64Array;
  sourceSide?: string[];
  /** Positions in the file's arc order. */
  cutEdges?: number[];
  cutNodes?: string[];
  engine: string;
  work: Work;
  /** `buildMs` is the part of `solveMs` before the engine starts. */
  timings: { buildMs: number; solveMs: number };
}
