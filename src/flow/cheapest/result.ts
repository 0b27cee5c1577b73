/** A flow of least cost with its proof. Lists follow the order of the arcs and of the nodes. */
export interface CheapestFlow {
  feasible: true;
  /** Exact decimal text. */
  cost: string;
  flows: number[];
  /**
   * An arc's reduced cost is its cost + its tail's potential − its head's. Where that is positive the flow is at the
   * lower bound, and where it is negative the flow is at the capacity.
   */
  potentials: number[];
  /** A list in which a number may have been rounded is given here again, as exact text. */
  exact?: { flows?: string[]; potentials?: string[] };
  /** With sources and sinks: what they exchange, and a cut that lets no more through. */
  value?: number;
  sourceSide?: string[];
}

/** The set's supply and the lower bounds into it add up to more than the capacities out of it. */
export interface NoFlow {
  feasible: false;
  violatedSet: string[];
  /** What the supplies add up to, as exact text, if that is not 0. The set is then all the nodes. */
  surplus?: string;
}

/** The answer for a file's network. */
export type MinimumCostResult = (CheapestFlow | NoFlow) & {
  format: "permflow/mincost@1";
  nodes: number;
  arcs: number;
  sources?: string[];
  sinks?: string[];
  engine: string;
  timings: { solveMs: number };
};
