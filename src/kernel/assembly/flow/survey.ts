// Single passes over a buffer of the host's arcs. JavaScript would finish them before it had optimised them.
import { Bytes, Doubles, Ints } from "../arrays";

/** Adds to the seven `totals` that `engines/network/survey.ts` lists. It works in pairs, and writes a 0 after an odd length. */
export function surveyAmounts(amounts: Doubles, length: i32, totals: Doubles): void {
  const zero = f64x2.splat(0);
  let sum = zero;
  let largest = zero;
  // A comparison gives −1 where it holds, so subtracting it counts.
  let infinite = zero;
  let negatives = zero;
  let positives = zero;
  let aboveOne = zero;
  let fractions = zero;
  if (length & 1) amounts[length] = 0;
  for (let index = 0; index < length; index += 2) {
    const pair = v128.load(changetype<usize>(amounts) + (usize(index) << 3));
    const sizes = f64x2.abs(pair);
    const isInfinite = f64x2.eq(sizes, f64x2.splat(Infinity));
    sum = f64x2.add(sum, v128.andnot(sizes, isInfinite));
    largest = f64x2.pmax(largest, sizes);
    infinite = i64x2.sub(infinite, isInfinite);
    negatives = i64x2.sub(negatives, f64x2.lt(pair, zero));
    positives = i64x2.sub(positives, f64x2.gt(pair, zero));
    aboveOne = i64x2.sub(aboveOne, f64x2.gt(pair, f64x2.splat(1)));
    fractions = i64x2.sub(fractions, f64x2.ne(pair, f64x2.floor(pair)));
  }
  totals[0] += f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
  totals[1] = max(totals[1], max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)));
  totals[2] += bothCounts(infinite);
  totals[3] += bothCounts(negatives);
  totals[4] += bothCounts(positives);
  totals[5] += bothCounts(aboveOne);
  totals[6] += bothCounts(fractions);
}

function bothCounts(counts: v128): f64 {
  return f64(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1));
}

/** Overwrites `tails` with those of the arcs `from` to `to` that leave an `open` node for one not `inside`. Returns their number. */
export function listCrossing(tails: Ints, heads: Ints, from: i32, to: i32, open: Bytes, inside: Bytes): i32 {
  let count = 0;
  for (let place = 0; place < to - from; place++) {
    const crosses = i32(open[tails[place]] > inside[heads[place]]);
    tails[count] = from + place;
    count += crosses;
  }
  return count;
}
