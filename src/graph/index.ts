export type { CutTree, GlobalCut } from "../flow/cuts/result.js";
export type { FlowEngine, Work } from "../flow/engines/engine.js";
export { type EngineName, engineNames } from "../flow/engines/table.js";
export type { FlowPath } from "../flow/network/decompose.js";
export type { ResidualNetwork } from "../flow/network/residual.js";
export type { PathOptions } from "../reductions/connectivity/paths.js";
export type { Block, MatchingResult } from "../verify/blocks.js";
export type { Closure } from "../verify/closure.js";
export type { Colouring } from "../verify/colouring.js";
export type { Connectivity } from "../verify/connectivity.js";
export type { DenseSubgraph } from "../verify/densest.js";
export type { DisjointPaths } from "../verify/paths.js";
export { fromBipartiteGraph, toBipartiteGraph } from "./bipartite.js";
export { dulmageMendelsohn, verifyDulmageMendelsohn } from "./blocks.js";
export {
  verifyDegreeSubgraph,
  verifyFeasibleFlow,
  verifyMatching,
  verifyMaximumFlow,
  verifyTermRank,
} from "./checks.js";
export { type ClosureOptions, maximumClosure, verifyMaximumClosure } from "./closure.js";
export { edgeColouring, verifyEdgeColouring } from "./colouring.js";
export {
  disjointPaths,
  edgeConnectivity,
  nodeConnectivity,
  verifyDisjointPaths,
  verifyEdgeConnectivity,
  verifyNodeConnectivity,
} from "./connectivity.js";
export { type CutOptions, globalMinimumCut, gomoryHuTree, verifyGlobalMinimumCut, verifyGomoryHuTree } from "./cuts.js";
export { decomposeFlow } from "./decompose-flow.js";
export { type DegreeOptions, type DegreeSubgraph, degreeSubgraph } from "./degrees.js";
export { type DensityOptions, densestSubgraph, verifyDensestSubgraph } from "./densest.js";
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
