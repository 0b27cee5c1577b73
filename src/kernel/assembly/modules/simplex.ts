export { allocate, freeAll } from "../arrays";
export { pivotSome } from "../simplex/pivot";
export { loadBasis, readFlow } from "../simplex/start";
