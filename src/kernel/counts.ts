import { binary } from "#kernel/counts";
import { kernelRunner, type Pointer } from "./kernel.js";

/** What `assembly/modules/counts.ts` exports. */
interface Exports {
  positionOfLeast(counts: Pointer, length: number): number;
  shortestRow(rowStart: Pointer, rows: number): number;
  keepPositions(values: Pointer, length: number, low: number, high: number): number;
  sumUpTo(counts: Pointer, length: number, most: number): number;
  largestServed(counts: Pointer, columns: number, rows: number, most: number): number;
}

const withKernel = kernelRunner<Exports>(binary);

const LARGEST_COUNT = 2 ** 31 - 1;

export function positionOfLeast(counts: Int32Array): number {
  return withKernel((kernel) => kernel.call.positionOfLeast(kernel.copyIn(counts), counts.length));
}

export function shortestRow(rowStart: Int32Array): number {
  return withKernel((kernel) => kernel.call.shortestRow(kernel.copyIn(rowStart), rowStart.length - 1));
}

/** The positions of the values from `low` to `high`. */
export function positionsBetween(values: Int32Array | Uint8Array, low: number, high = LARGEST_COUNT): number[] {
  return withKernel((kernel) => {
    const pointer = kernel.call.allocate(4 * values.length);
    kernel.view(Int32Array, pointer, values.length).set(values);
    const kept = kernel.call.keepPositions(pointer, values.length, low, high);
    // This is native code, and so quicker than a loop that has not been optimised yet.
    return Object.values(kernel.view(Int32Array, pointer, kept));
  });
}

/** The sum of the counts that are at most `most`. */
export function sumUpTo(counts: Int32Array, most: number): number {
  return withKernel((kernel) => kernel.call.sumUpTo(kernel.copyIn(counts), counts.length, most));
}

/** The largest p ≤ `most` at which columns with these counts, each giving at most p, can give `rows` rows p each. */
export function largestServed(counts: Int32Array, rows: number, most: number): number {
  return withKernel((kernel) => kernel.call.largestServed(kernel.copyIn(counts), counts.length, rows, most));
}
