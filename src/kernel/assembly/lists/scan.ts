// Reads the plain lines of a list of arcs, a batch at a time. Any other line is left to the host.
import { Bytes, Doubles, Ints } from "../arrays";
import { exponent, readNumber, significand, tail, value } from "../numbers";
import {
  DIGIT_0,
  indexIn,
  isDigit,
  isLineEnd,
  LINE_FEED,
  LOWER_CASE_BIT,
  leadingDigits,
  MINUS,
  NOT_PLAIN,
  RETURN,
  SPACE,
  skipBlanks,
  skipSpaces,
  wordAt,
} from "../text";
import { hashOf, Names, numberOf, prefetch } from "./names";

const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const LETTER_A = 97;
const FIRST_NOT_ASCII = 128;
/** `nodeOfNumber` has a place for each number of this many digits. */
const SHORT_DIGITS = 7;
/** It is used only up to here and a few places for each node, so that sparse numbers do not touch all its pages. */
const FEWEST_PLACES = 1_000_000;
const PLACES_A_NODE = 8;

/** What a column holds. From `FIRST_VALUE` on, the roles are those of the attributes, in order. */
const TAIL = 0;
const HEAD = 1;
const NOTHING = 3;
const FIRST_VALUE = 4;

/** A block of text and a batch of its arcs, shared with the host as twenty-two 32-bit words in this order. */
@unmanaged
export class ListScan {
  /** Whole lines: the last byte is a line end, and 32 zero bytes follow. */
  length!: i32;
  position!: i32;
  /** The blank lines in the batch. */
  gapCount!: i32;
  text!: Bytes;
  /** A space stands for any run of spaces and tabs. */
  delimiter!: i32;
  /** With 0, no cell is read as a number. */
  decimalMark!: i32;
  /** The number of cells on a line, and each column's role. */
  width!: i32;
  roles!: Ints;
  /** The most lines in a batch. */
  room!: i32;
  /** For each blank line, the number of the batch's arcs above it. */
  gaps!: Ints;
  /**
   * An arc's tail is at the slot `arc` of these and its head at `room + arc`: the node, and its name's start, length and hash.
   * Until the nodes are looked up, `ends` has a name's place in `nodeOfNumber`, or −1.
   */
  ends!: Ints;
  starts!: Ints;
  lengths!: Ints;
  hashes!: Ints;
  scratch!: Ints;
  /**
   * An arc's attribute is at the slot `attribute * room + arc` of these. Its value is NaN if the cell is a word, and the
   * detail is then the word's number. If a double only comes near, the significand is not 0, and the detail is the exponent.
   */
  values!: Doubles;
  details!: Ints;
  significands!: usize;
  /** The host sets a flag for each attribute, which is cleared at a cell that no double stands for. */
  areDoubles!: Bytes;
  /** 1 + the node that a short whole number names, or 0. It saves most lookups in a list of numbered nodes. */
  nodeOfNumber!: Ints;
  words!: Names;
  nodes!: Names;
}

export function isAscii(scan: ListScan): bool {
  let bits = i8x16.splat(0);
  for (let at = 0; at < scan.length; at += 16) bits = v128.or(bits, v128.load(changetype<usize>(scan.text) + at));
  return i8x16.bitmask(bits) === 0;
}

/** Reads a batch of arcs and blank lines, up to any other line, and returns the number of arcs. */
export function scanList(scan: ListScan): i32 {
  const text = scan.text;
  let count = 0;
  scan.gapCount = 0;
  while (count + scan.gapCount < scan.room && scan.position < scan.length) {
    let end = scan.position;
    if (isLineEnd(text[end])) scan.gaps[scan.gapCount++] = count;
    else {
      end = scanLine(scan, count);
      if (end === NOT_PLAIN) break;
      count++;
    }
    scan.position = end + 1 + i32(text[end] === RETURN && text[end + 1] === LINE_FEED);
  }
  prefetch(scan.nodes, scan.hashes, count, scan.scratch);
  prefetch(scan.nodes, scan.hashes.from(scan.room), count, scan.scratch);
  // Nodes are numbered arc by arc, and tail first.
  for (let arc = 0; arc < count; arc++) {
    scan.ends[arc] = nodeAt(scan, arc);
    scan.ends[scan.room + arc] = nodeAt(scan, scan.room + arc);
  }
  return count;
}

function nodeAt(scan: ListScan, slot: i32): i32 {
  const place = scan.ends[slot];
  if (place >= 0 && scan.nodeOfNumber[place] > 0) return scan.nodeOfNumber[place] - 1;
  const name = changetype<usize>(scan.text) + scan.starts[slot];
  const length = scan.lengths[slot];
  const node = numberOf(scan.nodes, name, length, place < 0 ? scan.hashes[slot] : hashOf(name, length), true);
  if (place >= 0) scan.nodeOfNumber[place] = node + 1;
  return node;
}

/** Returns the position of the line's end. */
function scanLine(scan: ListScan, arc: i32): i32 {
  const text = scan.text;
  const delimiter = scan.delimiter;
  const isSpaced = delimiter === SPACE;
  let position = isSpaced ? skipBlanks(text, scan.position) : scan.position;
  if (isSpaced && (text[position] === HASH || text[position] === PERCENT)) return NOT_PLAIN;
  for (let column = 0; column < scan.width; column++) {
    if (isSpaced && isLineEnd(text[position])) return NOT_PLAIN;
    const opening = inline.always(skipSpaces(text, position));
    const isQuoted = text[opening] === QUOTE;
    const start = isQuoted ? skipSpaces(text, opening + 1) : opening;
    const stop = stopOf(text, start, isQuoted ? QUOTE : delimiter);
    if (isQuoted && text[stop] !== QUOTE) return NOT_PLAIN;
    let end = stop;
    while (end > start && text[end - 1] === SPACE) end--;
    if (!takeCell(scan, start, end, scan.roles[column], arc)) return NOT_PLAIN;
    const after = stop + i32(isQuoted);
    position = isSpaced ? inline.always(skipBlanks(text, after)) : inline.always(skipSpaces(text, after));
    if (column === scan.width - 1) break;
    if (isSpaced ? position === after : text[position++] !== delimiter) return NOT_PLAIN;
  }
  return isLineEnd(text[position]) ? position : NOT_PLAIN;
}

/** The position of the next byte that is `mark`, a quote or a control character, such as a line end. */
function stopOf(text: Bytes, start: i32, mark: i32): i32 {
  let position = start;
  while (true) {
    const bytes = v128.load(changetype<usize>(text) + position);
    const marks = v128.or(i8x16.eq(bytes, i8x16.splat(i8(mark))), i8x16.eq(bytes, i8x16.splat(i8(QUOTE))));
    const stops = i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(i8(SPACE)))));
    if (stops !== 0) return position + ctz(stops);
    position += 16;
  }
}

/** Returns whether the cell is plain. */
function takeCell(scan: ListScan, start: i32, end: i32, role: i32, arc: i32): bool {
  const text = scan.text;
  const cell = changetype<usize>(text) + start;
  const length = end - start;
  if (role === TAIL || role === HEAD) {
    const slot = role * scan.room + arc;
    scan.starts[slot] = start;
    scan.lengths[slot] = length;
    const word = inline.always(wordAt(text, start));
    const isNumber = inline.always(leadingDigits(word)) === length && length <= SHORT_DIGITS && text[start] !== DIGIT_0;
    const place = isNumber ? inline.always(indexIn(word, length)) : -1;
    scan.ends[slot] = place < FEWEST_PLACES + PLACES_A_NODE * scan.nodes.count ? place : -1;
    scan.hashes[slot] = scan.ends[slot] >= 0 ? 0 : inline.always(hashOf(cell, length));
    // A name that starts with two signs may be a rule of dashes, or a formula behind an apostrophe.
    return length > 0 && (isWordByte(text[start]) || (length > 1 && isWordByte(text[start + 1])));
  }
  if (role < FIRST_VALUE) return role !== NOTHING || length === 0;
  const slot = (role - FIRST_VALUE) * scan.room + arc;
  const number = numberIn(text, start, end, scan.decimalMark);
  const isWord = F64.isNaN(number);
  scan.values[slot] = number;
  scan.details[slot] = isWord ? numberOf(scan.words, cell, length, hashOf(cell, length), true) : exponent;
  store<u64>(scan.significands + 8 * slot, !isWord && tail > 0 ? significand : 0);
  if (isWord || tail > 0) scan.areDoubles[role - FIRST_VALUE] = 0;
  return true;
}

function isWordByte(byte: i32): bool {
  return isDigit(byte) || u32((byte | LOWER_CASE_BIT) - LETTER_A) < 26 || byte >= FIRST_NOT_ASCII;
}

/** NaN unless the cell is a decimal of up to 19 digits. A leading zero, as in a postcode, makes it text. */
function numberIn(text: Bytes, start: i32, end: i32, decimalMark: i32): f64 {
  const first = start + i32(text[start] === MINUS);
  if (decimalMark === 0 || !isDigit(text[first]) || (text[first] === DIGIT_0 && isDigit(text[first + 1]))) return NaN;
  return readNumber(text, start, decimalMark) === end ? value : NaN;
}
