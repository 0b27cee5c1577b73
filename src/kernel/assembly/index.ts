export { allocate, freeAll } from "./arrays";
export { columnCounts, countWithin, loadMarking, probe, selection } from "./bipartite/probe";
export { colourEdges } from "./colouring/colour";
export { scanEntries } from "./scan";
