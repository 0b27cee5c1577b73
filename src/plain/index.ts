export { engineNames } from "../flow/engines/table.js";
export {
  type DegreeSubgraph,
  degreeSubgraph,
  edgeColouring,
  type Matching,
  maximumMatching,
  verifyDegreeSubgraph,
  verifyEdgeColouring,
  verifyMatching,
} from "./bipartite.js";
export { type FeasibleFlow, type FeasibleFlowOptions, feasibleFlow, verifyFeasibleFlow } from "./bounds.js";
export {
  disjointPaths,
  edgeConnectivity,
  globalMinimumCut,
  gomoryHuTree,
  nodeConnectivity,
  verifyDisjointPaths,
  verifyEdgeConnectivity,
  verifyGlobalMinimumCut,
  verifyGomoryHuTree,
  verifyNodeConnectivity,
} from "./cuts.js";
export {
  createFlowSession,
  decomposeFlow,
  type FlowOptions,
  type FlowSession,
  type MaximumFlow,
  type MinimumCut,
  maximumFlow,
  maximumFlowValue,
  minimumCut,
  verifyMaximumFlow,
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
export type { ArrayNetwork } from "./network.js";
export {
  type DensityOptions,
  densestSubgraph,
  maximumClosure,
  verifyDensestSubgraph,
  verifyMaximumClosure,
} from "./subgraphs.js";
