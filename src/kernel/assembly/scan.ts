import { Bytes, Ints } from "./arrays";
import {
  DIGIT_0,
  indexIn,
  isLineEnd,
  LETTER_E,
  LINE_FEED,
  LOWER_CASE_BIT,
  leadingDigits,
  MINUS,
  NOT_PLAIN,
  PLUS,
  POINT,
  RETURN,
  readIndex,
  SPACE,
  skipBlanks,
  skipDigits,
  wordAt,
} from "./text";

const PERCENT = 37;

// The kinds of value, as in the host's `cells.ts`.
const ZERO = 0;
const POSITIVE = 1;
const OTHER = 2;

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
