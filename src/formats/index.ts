export type { ReadOptions } from "./options.js";
export { type Reading, readMatrix, readRealMatrix } from "./read.js";
export type { Source } from "./source.js";
export { writeMatrix } from "./write.js";
