import { sumOf } from "../../base/arrays.js";
import { checkLimit, checkOptions, wholeNumber } from "../../base/options.js";
import { Random } from "../../base/random.js";
import { expandRows, sortRows } from "../../model/compress.js";
import { Matrix } from "../../model/matrix.js";
import { buildMember, fallingOrder, findViolation, refuseEmptyClass, type Sums } from "./gale-ryser.js";

const ATTEMPTS_A_ONE = 20;
/** One bit each. */
const MAX_SHUFFLED_CELLS = 2 ** 32;
const MAX_ENUMERATED_CELLS = 400;

/**
 * A member reached by `steps` attempted interchanges (default: 20 for each one). A refused attempt counts as a step,
 * which is what makes the distribution tend to the uniform one.
 */
export function randomMember(rowSums: Sums, columnSums: Sums, options: { seed?: number; steps?: number } = {}): Matrix {
  checkOptions(options, { seed: "number", steps: "number" });
  refuseEmptyClass(rowSums, columnSums);
  const columns = columnSums.length;
  checkLimit(rowSums.length * columns, MAX_SHUFFLED_CELLS, "cells in a random member");
  const random = new Random(options.seed ?? 1);
  const first = buildMember(rowSums, columnSums);
  const steps = wholeNumber(options.steps ?? ATTEMPTS_A_ONE * first.ones, "steps");
  const rowOf = expandRows(first.rowStart);
  const columnIndex = first.columnIndex.slice();
  const bits = new Int32Array(Math.ceil((rowSums.length * columns) / 32));
  const has = (row: number, column: number): number =>
    (bits[(row * columns + column) >>> 5] >>> (row * columns + column)) & 1;
  const flip = (row: number, column: number): void => {
    bits[(row * columns + column) >>> 5] ^= 1 << (row * columns + column);
  };
  for (const [row, column] of first.pairs()) flip(row, column);

  for (let step = 0; step < steps && first.ones > 0; step++) {
    const a = random.below(first.ones);
    const b = random.below(first.ones);
    const [j, k] = [columnIndex[a], columnIndex[b]];
    if (has(rowOf[a], k) || has(rowOf[b], j)) continue;
    for (const row of [rowOf[a], rowOf[b]]) {
      flip(row, j);
      flip(row, k);
    }
    columnIndex[a] = k;
    columnIndex[b] = j;
  }
  return Matrix.adopt(columns, sortRows({ rowStart: first.rowStart, columnIndex }));
}

/** Every member of a small class, once each and as it is asked for. */
export function enumerateClass(rowSums: Sums, columnSums: Sums): IterableIterator<Matrix> {
  refuseEmptyClass(rowSums, columnSums);
  checkLimit(rowSums.length * columnSums.length, MAX_ENUMERATED_CELLS, "cells in a class to enumerate");
  const wide = rowSums.length < columnSums.length;
  return wide ? backtrack(columnSums, rowSums, true) : backtrack(rowSums, columnSums, false);
}

function* backtrack(rowSums: Sums, columnSums: Sums, transposed: boolean): Generator<Matrix> {
  const chosen: number[][] = [];
  const choices = [rowChoices(rowSums, columnSums)];
  while (choices.length > 0) {
    const next = choices[choices.length - 1].next();
    if (next.done) {
      choices.pop();
      continue;
    }
    chosen[choices.length - 1] = next.value.row;
    if (choices.length < rowSums.length) choices.push(rowChoices(rowSums.slice(choices.length), next.value.rest));
    else yield transposed ? Matrix.fromRows(chosen).transpose() : Matrix.fromRows(chosen);
  }
}

/** The first rows that can be completed to a member, with the column sums that each leaves. */
function* rowChoices([sum, ...later]: Sums, columnSums: Sums): Generator<{ row: number[]; rest: number[] }> {
  const order = fallingOrder(columnSums);
  // A row is filled from its end. If any way to finish it leads to a member, then the one that uses the largest sums does.
  const tails: number[][] = [[]];
  for (let tail = tails.pop(); tail; tail = tails.pop()) {
    const open = columnSums.length - tail.length;
    const row = [...new Array<number>(open).fill(0), ...tail];
    const lacking = sum - sumOf(tail);
    for (const column of order.filter((column) => column < open).slice(0, lacking)) row[column] = 1;
    const rest = columnSums.map((left, column) => left - row[column]);
    if (lacking > open || rest.includes(-1) || findViolation(later, rest)) continue;
    if (lacking === 0 || lacking === open) yield { row, rest };
    else tails.push([1, ...tail], [0, ...tail]);
  }
}
