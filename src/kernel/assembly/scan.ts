import { Bytes, Ints } from "./arrays";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const PERCENT = 37;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const DIGIT_0 = 48;
const LETTER_E = 101;
const LOWER_CASE_BIT = 32;
const EACH_BYTE: u64 = (u64(0x01010101) << 32) | 0x01010101;

// The kinds of value, as in the host's `cells.ts`.
const ZERO = 0;
const POSITIVE = 1;
const OTHER = 2;
const NOT_PLAIN = -1;

/** The body of a Matrix Market file, shared with the host as fourteen 32-bit words in this order. */
@unmanaged
export class Scan {
  /** Whole lines: the last byte is a line end, and sixteen zero bytes follow. */
  text!: Bytes;
  length!: i32;
  position!: i32;
  line!: i32;
  /** The largest row and column index, or 0 for an index that the lines do not have. */
  rows!: i32;
  columns!: i32;
  /** The number of values on a line. */
  values!: i32;
  /** The most entries to read, and the number read. */
  room!: i32;
  count!: i32;
  rowOf!: Ints;
  columnOf!: Ints;
  kinds!: Bytes;
  /** The values as written, a line for each entry. */
  valueText!: Bytes;
  valueLength!: i32;
}

/** Reads entries, blank lines and comments. Stops at the start of any other line, which the host then explains. */
export function scanEntries(scan: Scan): void {
  const text = scan.text;
  while (scan.position < scan.length) {
    let position = skipBlanks(text, scan.position);
    if (text[position] === PERCENT) {
      while (!isLineEnd(text[position])) position++;
    } else if (!isLineEnd(text[position])) {
      position = scan.count < scan.room ? readEntry(scan, position) : NOT_PLAIN;
      if (position === NOT_PLAIN) return;
    }
    scan.position = position + 1 + i32(text[position] === RETURN && text[position + 1] === LINE_FEED);
    scan.line++;
    if (scan.values === 0) readPairs(scan);
  }
}

/** Returns the position of the line's end. */
function readEntry(scan: Scan, start: i32): i32 {
  const text = scan.text;
  let position = start;
  if (scan.rows > 0) position = readIndex(text, position, scan.rows, scan.rowOf.from(scan.count));
  if (position === NOT_PLAIN) return NOT_PLAIN;
  if (scan.columns > 0) position = readIndex(text, position, scan.columns, scan.columnOf.from(scan.count));
  if (position === NOT_PLAIN) return NOT_PLAIN;
  if (scan.values > 0) position = readValues(scan, position);
  if (position === NOT_PLAIN || !isLineEnd(text[position])) return NOT_PLAIN;
  scan.count++;
  return position;
}

/** The eight bytes from `position` on, with each digit as its value. */
function wordAt(text: Bytes, position: i32): u64 {
  return load<u64>(changetype<usize>(text) + usize(position)) ^ (EACH_BYTE * DIGIT_0);
}

function leadingDigits(word: u64): i32 {
  return i32(ctz((word | (word + EACH_BYTE * 6)) & (EACH_BYTE * 0xf0)) >> 3);
}

/** The number in a word's first digits, less 1. All at once, because a loop over them would mispredict its end. */
function indexIn(word: u64, digits: i32): i32 {
  let value = word << u64(64 - 8 * digits);
  value = (value * 10 + (value >> 8)) & ((u64(0x00ff00ff) << 32) | 0x00ff00ff);
  value = (value * 100 + (value >> 16)) & ((u64(0xffff) << 32) | 0xffff);
  return digits > 0 ? i32(value * 10000 + (value >> 32)) - 1 : NOT_PLAIN;
}

function readIndex(text: Bytes, start: i32, most: i32, target: Ints): i32 {
  const word = wordAt(text, start);
  const end = start + leadingDigits(word);
  target[0] = indexIn(word, end - start);
  return u32(target[0]) < u32(most) && text[end] <= SPACE ? skipBlanks(text, end) : NOT_PLAIN;
}

/** Reads a run of the commonest lines of all: two indices, one space, and a line feed. */
function readPairs(scan: Scan): void {
  const text = scan.text;
  const rows = u32(scan.rows);
  const columns = u32(scan.columns);
  const room = scan.room;
  let position = scan.position;
  let count = scan.count;
  for (; count < room; count++) {
    const first = inline.always(wordAt(text, position));
    const gap = position + inline.always(leadingDigits(first));
    const second = inline.always(wordAt(text, gap + 1));
    const end = gap + 1 + inline.always(leadingDigits(second));
    const row = inline.always(indexIn(first, gap - position));
    const column = inline.always(indexIn(second, end - gap - 1));
    if (text[gap] !== SPACE || text[end] !== LINE_FEED || u32(row) >= rows || u32(column) >= columns) break;
    scan.rowOf[count] = row;
    scan.columnOf[count] = column;
    position = end + 1;
  }
  scan.line += count - scan.count;
  scan.count = count;
  scan.position = position;
}

function readValues(scan: Scan, start: i32): i32 {
  const text = scan.text;
  let kind = ZERO;
  let position = start;
  for (let field = 0; field < scan.values; field++) {
    const negative = text[position] === MINUS;
    const first = position + i32(negative || text[position] === PLUS);
    position = skipDigits(text, first);
    const point = i32(text[position] === POINT);
    position = skipDigits(text, position + point);
    if (position - first === point) return NOT_PLAIN;
    let digit = first;
    while (digit < position && text[digit] <= DIGIT_0) digit++;
    if (digit < position) kind = negative || field > 0 ? OTHER : POSITIVE;
    if ((text[position] | LOWER_CASE_BIT) === LETTER_E) {
      const power = position + 1 + i32(text[position + 1] === MINUS || text[position + 1] === PLUS);
      position = skipDigits(text, power);
      if (position === power) return NOT_PLAIN;
    }
    if (text[position] > SPACE) return NOT_PLAIN;
    position = skipBlanks(text, position);
  }
  if (!isLineEnd(text[position])) return NOT_PLAIN;
  let length = scan.valueLength;
  for (let at = start; at < position; at++) scan.valueText[length++] = text[at];
  scan.valueText[length] = LINE_FEED;
  scan.valueLength = length + 1;
  scan.kinds[scan.count] = kind;
  return position;
}

function isDigit(byte: i32): bool {
  return u32(byte - DIGIT_0) < 10;
}

function isLineEnd(byte: i32): bool {
  return byte === LINE_FEED || byte === RETURN;
}

function skipDigits(text: Bytes, start: i32): i32 {
  let position = start;
  while (isDigit(text[position])) position++;
  return position;
}

function skipBlanks(text: Bytes, start: i32): i32 {
  let position = start;
  while (text[position] === SPACE || text[position] === TAB) position++;
  return position;
}
