import { BUFFERED, withMaxflowKernel } from "../../kernel/maxflow.js";
import type { Arcs } from "../../model/network.js";

/** What one pass tells of a list of amounts or costs. */
export interface Survey {
  /** The sum of the finite sizes, and the largest size. */
  readonly sum: number;
  readonly largest: number;
  /** How many values are infinite, negative, positive and above 1. */
  readonly infinite: number;
  readonly negatives: number;
  readonly positives: number;
  readonly aboveOne: number;
  /** Infinity counts as whole. */
  readonly whole: boolean;
}

export function survey(values: Float64Array): Survey {
  return withMaxflowKernel((kernel) => {
    const totals = kernel.copyIn(new Float64Array(7));
    const pointer = kernel.call.allocate(8 * BUFFERED);
    const buffer = kernel.view(Float64Array, pointer, BUFFERED);
    for (let from = 0; from < values.length; from += BUFFERED) {
      const part = values.subarray(from, from + BUFFERED);
      buffer.set(part);
      kernel.call.surveyAmounts(pointer, part.length, totals);
    }
    const [sum, largest, infinite, negatives, positives, aboveOne, fractions] = kernel.view(Float64Array, totals, 7);
    return { sum, largest, infinite, negatives, positives, aboveOne, whole: fractions === 0 };
  });
}

/** The arcs, in their order, by which flow can leave an `open` node for one that is not `inside`. */
export function crossingArcs(arcs: Arcs & { twoWay?: Uint8Array }, inside: Uint8Array, open = inside): number[] {
  const { tails, heads, twoWay } = arcs;
  const along = leaving(tails, heads, inside, open);
  if (!twoWay) return along;
  const against = leaving(heads, tails, inside, open).filter((arc) => twoWay[arc]);
  return Array.from(Int32Array.from(along.concat(against)).sort());
}

function leaving(tails: Int32Array, heads: Int32Array, inside: Uint8Array, open: Uint8Array): number[] {
  return withMaxflowKernel((kernel) => {
    const [insideAt, openAt] = [inside, open].map((flags) => kernel.copyIn(flags));
    const [tailsAt, headsAt] = [0, 1].map(() => kernel.call.allocate(4 * BUFFERED));
    const [tailBuffer, headBuffer] = [tailsAt, headsAt].map((at) => kernel.view(Int32Array, at, BUFFERED));
    const found: number[] = [];
    for (let from = 0; from < tails.length; from += BUFFERED) {
      const to = Math.min(from + BUFFERED, tails.length);
      tailBuffer.set(tails.subarray(from, to));
      headBuffer.set(heads.subarray(from, to));
      const count = kernel.call.listCrossing(tailsAt, headsAt, from, to, openAt, insideAt);
      Reflect.apply(found.push, found, tailBuffer.subarray(0, count));
    }
    return found;
  });
}
