const STRETCH = 1024;

/**
 * Runs a long loop as many short calls. V8 first runs a function unoptimised, and swaps in better code between its
 * calls, never during one. Passing `body` as a value keeps it from being inlined.
 */
export function inStretches<State>(state: State, count: i32, body: (state: State, from: i32, to: i32) => void): void {
  for (let from = 0; from < count; from += STRETCH) body(state, from, min(from + STRETCH, count));
}
