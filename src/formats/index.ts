export { fromGraphology, toGraphology } from "./network/graphology.js";
export { type NamedNetwork, type NetworkReading, readNetwork, writeNetwork } from "./network/network-data.js";
export type { NetworkOptions } from "./network/options.js";
export type { ReadOptions } from "./options.js";
export { type Reading, readMatrix, readRealMatrix } from "./read.js";
export type { Source } from "./source.js";
export { writeMatrix } from "./write.js";
