import { Bytes, Ints } from "../arrays";

/**
 * Splits a regular graph of even degree, in place, into two of half the degree, one after the other. Edges are paired
 * at each row (e with e ^ 1) and at each column; the pairs link up into even cycles, whose edges alternate halves.
 */
export function halve(edges: Ints, length: i32, partner: Ints, waiting: Ints, choice: Bytes): void {
  const half = length >> 1;
  pairAtColumns(edges, length, partner, waiting);
  choice.clear(half);
  for (let pair = 0; pair < half; pair++) if (choice[pair] === 0) followCycle(partner, choice, pair);
  const second = partner;
  for (let pair = 0; pair < half; pair++) {
    const edge = 2 * pair + choice[pair] - 1;
    second[pair] = edges[edge ^ 1];
    edges[pair] = edges[edge];
  }
  edges.from(half).copy(second, half);
}

/** Pairs each column's edges in order of arrival, without a branch. `waiting` is all −1 before and after. */
function pairAtColumns(edges: Ints, length: i32, partner: Ints, waiting: Ints): void {
  for (let edge = 0; edge < length; edge++) {
    const column = edges[edge];
    const other = waiting[column];
    const alone = other >> 31;
    partner[edge] = other;
    partner[(other & ~alone) | (edge & alone)] = edge;
    waiting[column] = edge | ~alone;
  }
}

/** Sets `choice` to 1 where a row pair's even edge goes to the first half, and to 2 where its odd edge does. */
function followCycle(partner: Ints, choice: Bytes, pair: i32): void {
  const start = 2 * pair;
  let edge = start;
  do {
    choice[edge >> 1] = 1 + (edge & 1);
    edge = partner[edge ^ 1];
  } while (edge !== start);
}
