export { allocate, freeAll } from "../arrays";
export { columnCounts, countWithin, loadMarking, probe, selection } from "../bipartite/widths";
export { colourEdges } from "../colouring/colour";
