export { allocate, freeAll } from "../arrays";
export { scanEntries } from "../scan";
