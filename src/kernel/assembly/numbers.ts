// Reads a line of plain numbers, as a table of costs has them. Anything else is left to the host's general reader.
import { Bytes, Doubles, IntArray } from "./arrays";
import { convert, nearest, SHORTEST, UNSURE } from "./dimacs/doubles";
import {
  DIGIT_0,
  indexIn,
  isDigit,
  isLineEnd,
  LETTER_E,
  LOWER_CASE_BIT,
  leadingDigits,
  MINUS,
  NOT_PLAIN,
  PLUS,
  POINT,
  SPACE,
  skipBlanks,
  skipSpaces,
  wordAt,
} from "./text";

/** Any number of this many digits fits in 64 bits. */
const MOST_DIGITS = 19;
const LEAST_LONG: u64 = u64(1_000_000_000) * 1_000_000_000;
/** A double is within a quarter of this of its decimal, in units of the nineteenth digit. */
const TAIL: u64 = 10_000;
const POWERS = memory.data<u32>([1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000]);
/** "inf" as the low bytes of a word. */
const INF = 0x666e69;

/** What `readNumber` found. The tail is as `readLine` describes it. */
export let value: f64 = 0;
export let tail = 0;
/** A number with a tail is exactly `significand` × 10^`exponent`, but for its sign. */
export let significand: u64 = 0;
export let exponent = 0;

function readExponent(text: Bytes, start: i32): i32 {
  const first = start + i32(text[start] === MINUS || text[start] === PLUS);
  let position = first;
  let power = 0;
  for (; isDigit(text[position]) && power < 1000; position++) power = 10 * power + text[position] - DIGIT_0;
  exponent += text[start] === MINUS ? -power : power;
  return position > first ? position : NOT_PLAIN;
}

/** Sets the value and the tail of `given` × 10^exponent, which has `count` digits. */
function settle(given: u64, count: i32): void {
  let digits = given;
  for (; digits % 10 === 0; digits /= 10) exponent++;
  const kind = convert(digits, exponent);
  value = kind === UNSURE ? NaN : nearest;
  if (kind === SHORTEST || kind === UNSURE) return;
  significand = digits;
  let long = given;
  for (let place = count; place < MOST_DIGITS; place++) long *= 10;
  tail = i32(long % TAIL) + 1;
  // Its double may lie on the other side of a power of ten.
  if (long < LEAST_LONG + TAIL || long > 10 * LEAST_LONG - TAIL) value = NaN;
}

/** Returns where the number ends. */
export function readNumber(text: Bytes, start: i32, decimalMark: i32): i32 {
  const first = start + i32(text[start] === MINUS || text[start] === PLUS);
  let position = first;
  let digits: u64 = 0;
  let count = 0;
  let point = -1;
  tail = 0;
  value = Infinity;
  if (((load<i32>(changetype<usize>(text) + first) | 0x202020) & 0xffffff) === INF) return first + 3;
  while (true) {
    const byte = text[position];
    if (byte === decimalMark && point < 0) point = position++;
    else if (byte === DIGIT_0 && count === 0) position++;
    else if (!isDigit(byte)) break;
    else {
      const word = inline.always(wordAt(text, position));
      const length = inline.always(leadingDigits(word));
      digits = digits * load<u32>(POWERS + 4 * length) + u64(inline.always(indexIn(word, length)) + 1);
      count += length;
      position += length;
    }
  }
  if (position - first === i32(point >= 0)) return NOT_PLAIN;
  exponent = point < 0 ? 0 : point + 1 - position;
  if ((text[position] | LOWER_CASE_BIT) === LETTER_E) position = readExponent(text, position + 1);
  if (count > MOST_DIGITS) value = NaN;
  else if (count === 0 || (exponent === 0 && count <= 15)) value = f64(digits);
  else settle(digits, count);
  if (text[start] === MINUS && count > 0) value = -value;
  return position;
}

/**
 * Reads the cells from the delimiter at `start` to the end of the line, and returns their number, or NOT_PLAIN if there
 * are more than `room` or one is no plain number. A space as the delimiter stands for any white space.
 *
 * A blank is −Infinity, an infinity of either sign is Infinity, and a number that is left to the host is NaN. A cell's
 * tail is 0 if its double prints as the same number, and otherwise 1 + the last four of its first nineteen digits.
 */
export function readLine(
  text: Bytes,
  start: i32,
  delimiter: i32,
  room: i32,
  values: Doubles,
  tails: IntArray<u16>,
): i32 {
  let position = start;
  let count = 0;
  while (true) {
    const next = delimiter === SPACE ? skipBlanks(text, position) : skipSpaces(text, position);
    if (isLineEnd(text[next])) return count;
    if (count === room || (delimiter === SPACE ? next === position : text[next] !== delimiter)) return NOT_PLAIN;
    position = delimiter === SPACE ? next : skipSpaces(text, next + 1);
    const isBlank = text[position] === delimiter || isLineEnd(text[position]);
    if (!isBlank) position = readNumber(text, position, POINT);
    if (position === NOT_PLAIN) return NOT_PLAIN;
    values[count] = isBlank ? -Infinity : value;
    tails[count++] = isBlank ? 0 : tail;
  }
}
