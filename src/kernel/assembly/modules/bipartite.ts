export { allocate, freeAll } from "../arrays";
export { columnCounts, countWithin, loadMarking, match, mates, probe, selection, spareRows } from "../bipartite/widths";
export { splitSelection } from "../colouring/permutations";
