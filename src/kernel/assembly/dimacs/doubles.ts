// The double nearest to digits × 10^exponent, and whether JavaScript prints that double with these very digits.
// The product is taken in pairs of doubles, good to some 100 bits. Whatever is too close to call is left to the host.
import { Doubles } from "../arrays";

/** The double stands for the decimal exactly. */
export const SHORTEST = 0;
/** The double is only the nearest one. */
export const ROUNDED = 1;
export const UNSURE = 2;

/** Within this, no part of a product overflows or loses digits as a subnormal number. */
const LARGEST_EXPONENT = 270;
/** In units of the double's last place. The arithmetic is good to 2^−40 of one. */
const MARGIN = 1e-9;
const SPLITTER = 134217729.0;
const FRACTION_BITS: u64 = (u64(1) << 52) - 1;

/** 10^k is `highs[k] + lows[k]`, with k counted from −LARGEST_EXPONENT. */
const highs = changetype<Doubles>(memory.data(8 * (2 * LARGEST_EXPONENT + 1), 8));
const lows = changetype<Doubles>(memory.data(8 * (2 * LARGEST_EXPONENT + 1), 8));

/** What `convert` found. */
export let nearest: f64 = 0;

/** What rounding took from the product of two doubles, by Dekker's splitting. */
function productError(left: f64, right: f64): f64 {
  const leftHigh = SPLITTER * left - (SPLITTER * left - left);
  const rightHigh = SPLITTER * right - (SPLITTER * right - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

function setPower(place: i32, high: f64, low: f64): void {
  highs[place] = high + low;
  lows[place] = low - (highs[place] - high);
}

function fillPowers(): void {
  setPower(LARGEST_EXPONENT, 1, 0);
  for (let up = LARGEST_EXPONENT, down = up; down > 0; up++, down--) {
    setPower(up + 1, highs[up] * 10, productError(highs[up], 10) + lows[up] * 10);
    const tenth = highs[down] / 10;
    setPower(down - 1, tenth, (highs[down] - tenth * 10 - productError(tenth, 10) + lows[down]) / 10);
  }
}

/** `digits` is below 10^19 and no multiple of 10. */
export function convert(digits: u64, exponent: i32): i32 {
  if (abs(exponent) > LARGEST_EXPONENT) return UNSURE;
  if (highs[0] === 0) fillPowers();
  const power = highs[LARGEST_EXPONENT + exponent];
  const rough = f64(digits);
  const rest = f64(i64(digits - u64(rough)));
  const high = rough * power;
  const low = productError(rough, power) + rough * lows[LARGEST_EXPONENT + exponent] + rest * power;
  nearest = high + low;

  const bits = reinterpret<u64>(nearest);
  const lastPlace = reinterpret<f64>((bits & ~FRACTION_BITS) - (u64(52) << 52));
  // How far the decimal lies above the double, and how far one unit of its last digit reaches.
  const above = (low - (nearest - high)) / lastPlace;
  const step = power / lastPlace;
  // Below a power of two the doubles lie twice as close.
  const reachDown = (bits & FRACTION_BITS) === 0 ? 0.25 : 0.5;
  const slack = min(0.5 - above, reachDown + above);
  if (slack < MARGIN) return UNSURE;
  // It is printed if no shorter decimal has the same double, and none of its own length is nearer.
  const last = f64(digits % 10);
  const shorter = min(last * step - above - reachDown, above + (10 - last) * step - 0.5);
  const lead = min(shorter, step / 2 - abs(above));
  if (lead > MARGIN) return SHORTEST;
  return lead < -MARGIN && reachDown === 0.5 ? ROUNDED : UNSURE;
}
