export { allocate, freeAll } from "../arrays";
export { readFlow, refineSome, startScaling } from "../scaling/phases";
