import { Bytes, Doubles, Ints } from "../arrays";
import {
  DIGIT_0,
  indexIn,
  isDigit,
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
  wordAt,
} from "../text";
import { convert, nearest, ROUNDED, UNSURE } from "./doubles";

const LETTER_C = 99;
/** Any number of this many digits fits in 64 bits, and any of the second many survives a double. */
const MOST_DIGITS = 19;
const SAFE_DIGITS = 15;

/** A block of a DIMACS file, shared with the host as seventeen 32-bit words in this order. */
@unmanaged
export class ArcScan {
  /** Whole lines: the last byte is a line end, and 32 zero bytes follow. */
  text!: Bytes;
  length!: i32;
  position!: i32;
  /** The lines passed, the arcs read, and how many of their numbers a double rounds. */
  lines!: i32;
  count!: i32;
  longCount!: i32;
  /** The most arcs to read. */
  room!: i32;
  /** What an arc's line starts with. */
  letter!: i32;
  nodes!: i32;
  /** How many numbers follow an arc's nodes, and whether they may be negative. */
  fields!: i32;
  signed!: i32;
  /** An arc's number in a field is at the slot `field * stride + arc` of `values`. */
  stride!: i32;
  tails!: Ints;
  heads!: Ints;
  values!: Doubles;
  /** For each number that a double rounds: its digits in 64 bits, and its slot and exponent. */
  longDigits!: usize;
  longAbout!: Ints;
}

/** Reads arcs, blank lines and comments. Stops at the start of any other line, which the host then reads. */
export function scanArcs(scan: ArcScan): void {
  const text = scan.text;
  while (scan.position < scan.length) {
    let position = skipBlanks(text, scan.position);
    const first = text[position] | LOWER_CASE_BIT;
    if (first === scan.letter && scan.count < scan.room) {
      const longCount = scan.longCount;
      position = readArc(scan, position + 1);
      if (position === NOT_PLAIN) {
        scan.longCount = longCount;
        return;
      }
      scan.count++;
    } else if (first === LETTER_C) {
      while (!isLineEnd(text[position])) position++;
    } else if (!isLineEnd(text[position])) return;
    scan.position = position + 1 + i32(text[position] === RETURN && text[position + 1] === LINE_FEED);
    scan.lines++;
    readWholeArcs(scan);
  }
}

/** Reads a run of the commonest lines of all: whole numbers of up to eight digits, with one space between them. */
function readWholeArcs(scan: ArcScan): void {
  const text = scan.text;
  const start = scan.letter | (SPACE << 8);
  const nodes = u32(scan.nodes);
  const room = scan.room;
  const stride = scan.stride;
  const slots = scan.fields * stride;
  const signed = scan.signed;
  const tails = scan.tails;
  const heads = scan.heads;
  const values = scan.values;
  let position = scan.position;
  let count = scan.count;
  for (; count < room && (text[position] | (text[position + 1] << 8)) === start; count++) {
    const first = inline.always(wordAt(text, position + 2));
    const gap = position + 2 + inline.always(leadingDigits(first));
    const second = inline.always(wordAt(text, gap + 1));
    let end = gap + 1 + inline.always(leadingDigits(second));
    const tail = inline.always(indexIn(first, gap - position - 2));
    const head = inline.always(indexIn(second, end - gap - 1));
    if (text[gap] !== SPACE || u32(tail) >= nodes || u32(head) >= nodes) break;
    let slot = 0;
    for (; slot < slots && text[end] === SPACE; slot += stride) {
      const minus = signed & i32(text[end + 1] === MINUS);
      const word = inline.always(wordAt(text, end + 1 + minus));
      const digits = inline.always(leadingDigits(word));
      if (digits === 0) break;
      const size = inline.always(indexIn(word, digits)) + 1;
      values[slot + count] = f64(minus ? -size : size);
      end += 1 + minus + digits;
    }
    end += i32(text[end] === RETURN);
    if (slot < slots || text[end] !== LINE_FEED) break;
    tails[count] = tail;
    heads[count] = head;
    position = end + 1;
  }
  scan.lines += count - scan.count;
  scan.count = count;
  scan.position = position;
}

/** Returns the position of the line's end. */
function readArc(scan: ArcScan, afterLetter: i32): i32 {
  const text = scan.text;
  let position = skipBlanks(text, afterLetter);
  if (position === afterLetter) return NOT_PLAIN;
  position = readIndex(text, position, scan.nodes, scan.tails.from(scan.count));
  if (position === NOT_PLAIN) return NOT_PLAIN;
  position = readIndex(text, position, scan.nodes, scan.heads.from(scan.count));
  for (let field = 0; field < scan.fields && position !== NOT_PLAIN; field++) {
    const end = readNumber(scan, position, field * scan.stride + scan.count);
    position = end === NOT_PLAIN ? NOT_PLAIN : skipBlanks(text, end);
  }
  return position !== NOT_PLAIN && isLineEnd(text[position]) ? position : NOT_PLAIN;
}

/** Reads any decimal of up to 19 digits, and returns its end. */
function readNumber(scan: ArcScan, start: i32, slot: i32): i32 {
  const text = scan.text;
  const negative = text[start] === MINUS;
  if (negative && !scan.signed) return NOT_PLAIN;
  const first = start + i32(negative || text[start] === PLUS);
  let digits: u64 = 0;
  let length = 0;
  let point = -1;
  let position = first;
  for (; isDigit(text[position]) || (text[position] === POINT && point < 0); position++) {
    if (text[position] === POINT) point = position;
    else if (length === MOST_DIGITS) return NOT_PLAIN;
    else {
      digits = digits * 10 + u64(text[position] - DIGIT_0);
      length += i32(digits > 0);
    }
  }
  if (position - first === i32(point >= 0)) return NOT_PLAIN;
  let exponent = point < 0 ? 0 : point + 1 - position;
  if ((text[position] | LOWER_CASE_BIT) === LETTER_E) {
    const down = text[position + 1] === MINUS;
    position += 1 + i32(down || text[position + 1] === PLUS);
    const word = wordAt(text, position);
    const count = leadingDigits(word);
    if (count === 0 || count > 3) return NOT_PLAIN;
    exponent += (indexIn(word, count) + 1) * (down ? -1 : 1);
    position += count;
  }
  return text[position] <= SPACE && storeNumber(scan, slot, digits, length, exponent, negative) ? position : NOT_PLAIN;
}

function storeNumber(scan: ArcScan, slot: i32, digits: u64, length: i32, exponent: i32, negative: bool): bool {
  if (digits === 0 || (exponent === 0 && length <= SAFE_DIGITS)) {
    scan.values[slot] = negative ? 0 - f64(digits) : f64(digits);
    return true;
  }
  for (; digits % 10 === 0; digits /= 10) exponent++;
  const outcome = convert(digits, exponent);
  if (outcome === UNSURE) return false;
  scan.values[slot] = negative ? -nearest : nearest;
  if (outcome === ROUNDED) {
    store<u64>(scan.longDigits + 8 * usize(scan.longCount), digits);
    scan.longAbout[2 * scan.longCount] = slot;
    scan.longAbout[2 * scan.longCount++ + 1] = exponent;
  }
  return true;
}
