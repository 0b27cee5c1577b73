// WebAssembly has no prefetch. These loops only read, and nothing waits on a read, so their cache misses overlap.
import { IntArray, Ints } from "../arrays";

const CACHE_LINE = 64;

/** Takes what is read, so that the reading is not optimised away. */
const discarded = changetype<Ints>(memory.data(4));

/** Fetches the beginnings of these lines' lists. */
export function prefetchLists<Line>(lists: IntArray<Line>, starts: Ints, lines: Ints, length: i32): void {
  let sum = 0;
  for (let place = 0; place < length; place++) {
    const line = lines[place];
    const start = starts[line];
    sum += lists[start] + lists[min(start + CACHE_LINE / i32(sizeof<Line>()), starts[line + 1])];
  }
  discarded[0] = sum;
}

/** Fetches these lines' values. */
export function prefetchValues<Line>(values: Ints, lines: IntArray<Line>, length: i32): void {
  let sum = 0;
  for (let place = 0; place < length; place++) sum += values[lines[place]];
  discarded[0] = sum;
}
