export { allocate, freeAll } from "../arrays";
export { scanArcs } from "../dimacs/scan";
