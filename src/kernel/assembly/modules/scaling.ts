export { allocate, freeAll } from "../arrays";
export { depthOf, loadNetwork, readFlow } from "../scaling/network";
export { refineSome } from "../scaling/refine";
