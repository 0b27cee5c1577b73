export type { FlowEngine, Work } from "../flow/engines/engine.js";
export { type EngineName, engineNames } from "../flow/engines/table.js";
export type { ResidualNetwork } from "../flow/network/residual.js";
export { fromBipartiteGraph, toBipartiteGraph } from "./bipartite.js";
export {
  verifyDegreeSubgraph,
  verifyFeasibleFlow,
  verifyMatching,
  verifyMaximumFlow,
  verifyTermRank,
} from "./checks.js";
export { decomposeFlow, type FlowPath } from "./decompose-flow.js";
export { type DegreeOptions, type DegreeSubgraph, degreeSubgraph } from "./degrees.js";
export { type FeasibleFlow, type FeasibleFlowOptions, feasibleFlow } from "./feasible-flow.js";
export { type Matching, maximumMatching, type TermRank, termRank } from "./matching.js";
export {
  createFlowSession,
  type FlowOptions,
  type FlowSession,
  type MaximumFlow,
  type MinimumCut,
  maximumFlow,
  maximumFlowValue,
  minimumCut,
} from "./maximum-flow.js";
export {
  type CostOptions,
  type MinimumCostFlow,
  type MinimumCostMaximumFlow,
  minimumCostFlow,
  minimumCostMaximumFlow,
  verifyMinimumCostFlow,
  verifyMinimumCostMaximumFlow,
} from "./minimum-cost.js";
export { type Network, toNetwork } from "./network.js";
