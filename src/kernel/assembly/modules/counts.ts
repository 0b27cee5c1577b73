export { allocate, freeAll } from "../arrays";
export { keepPositions, largestServed, positionOfLeast, shortestRow, sumUpTo } from "../counts";
