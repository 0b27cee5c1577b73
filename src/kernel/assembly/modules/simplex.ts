export { allocate, freeAll } from "../arrays";
export { pivotSome } from "../simplex/pivot";
export { readFlow, startBasis } from "../simplex/start";
