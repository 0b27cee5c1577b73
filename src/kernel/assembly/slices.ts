// V8 runs a function unoptimised until it is hot, and never switches in the middle of a call. So a long loop runs as
// many calls of a small function, which goes by reference so that the compiler cannot fold it back into its caller.

/** A slice of this many lines, each with a list to scan, is also a batch whose cache misses can overlap. */
export const LINES = 32;
/** The slice for a loop that does little with each index. */
export const INDICES = 2048;

/** Calls `step` on the consecutive ranges of `slice` indices that make up 0 to `length`. */
export function inSlices<State>(
  state: State,
  length: i32,
  slice: i32,
  step: (state: State, from: i32, to: i32) => void,
): void {
  for (let from = 0; from < length; from += slice) step(state, from, min(from + slice, length));
}

/** Calls `step` until it returns false. */
export function inSteps<State>(state: State, step: (state: State) => bool): void {
  while (step(state));
}
