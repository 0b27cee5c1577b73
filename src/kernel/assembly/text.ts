// What the scanners of text share.
import { Bytes, Ints } from "./arrays";

const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const PLUS = 43;
export const MINUS = 45;
export const POINT = 46;
export const DIGIT_0 = 48;
export const LETTER_E = 101;
export const LOWER_CASE_BIT = 32;
const EACH_BYTE: u64 = (u64(0x01010101) << 32) | 0x01010101;

/** In place of a position: the line is for the host to read. */
export const NOT_PLAIN = -1;

/** The eight bytes from `position` on, with each digit as its value. */
export function wordAt(text: Bytes, position: i32): u64 {
  return load<u64>(changetype<usize>(text) + usize(position)) ^ (EACH_BYTE * DIGIT_0);
}

export function leadingDigits(word: u64): i32 {
  return i32(ctz((word | (word + EACH_BYTE * 6)) & (EACH_BYTE * 0xf0)) >> 3);
}

/** The number in a word's first digits, less 1. All at once, because a loop over them would mispredict its end. */
export function indexIn(word: u64, digits: i32): i32 {
  let value = word << u64(64 - 8 * digits);
  value = (value * 10 + (value >> 8)) & ((u64(0x00ff00ff) << 32) | 0x00ff00ff);
  value = (value * 100 + (value >> 16)) & ((u64(0xffff) << 32) | 0xffff);
  return digits > 0 ? i32(value * 10000 + (value >> 32)) - 1 : NOT_PLAIN;
}

export function readIndex(text: Bytes, start: i32, most: i32, target: Ints): i32 {
  const word = wordAt(text, start);
  const end = start + leadingDigits(word);
  target[0] = indexIn(word, end - start);
  return u32(target[0]) < u32(most) && text[end] <= SPACE ? skipBlanks(text, end) : NOT_PLAIN;
}

export function isDigit(byte: i32): bool {
  return u32(byte - DIGIT_0) < 10;
}

export function isLineEnd(byte: i32): bool {
  return byte === LINE_FEED || byte === RETURN;
}

export function skipDigits(text: Bytes, start: i32): i32 {
  let position = start;
  while (isDigit(text[position])) position++;
  return position;
}

export function skipBlanks(text: Bytes, start: i32): i32 {
  let position = start;
  while (text[position] === SPACE || text[position] === TAB) position++;
  return position;
}

export function skipSpaces(text: Bytes, start: i32): i32 {
  let position = start;
  while (text[position] === SPACE) position++;
  return position;
}
