// Numbers the different names in a text from 0, without making strings of them.
import { allocate, Bytes, bytes, Ints, ints } from "../arrays";
import { LINE_FEED } from "../text";

/** A slot has 1 + a name's number in its low bits, and the high bits of the name's hash in the others. */
const NUMBER_BITS = (1 << 24) - 1;
const FEWEST_SLOTS = 1024;
/** Up to this many slots stay in the cache. So they need no prefetching, and can be kept nearly empty. */
const CACHED_SLOTS = 1 << 16;
/** Names are read and written in whole vectors, and so past their ends. */
const VECTOR = 16;
const MULTIPLIER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/** The host reads the first three words. */
@unmanaged
export class Names {
  count!: i32;
  /** The names, each with a line feed after it, and where each starts. */
  text!: Bytes;
  starts!: Ints;
  room!: i32;
  /** Open addressing among the slots up to `mask`, of which at most half are filled. */
  slots!: Ints;
  mask!: i32;
  /** What `prefetch` has read, which keeps the compiler from dropping the reads. */
  fetched!: i32;
}

/** For up to `most` names, which must be fewer than 2^24. Pages of memory cost nothing until they are written. */
export function newNames(most: i32): Names {
  const names = changetype<Names>(allocate(offsetof<Names>()));
  names.slots = ints(max(CACHED_SLOTS, 4 << (31 - clz(most))));
  names.starts = ints(most + 1);
  names.room = FEWEST_SLOTS;
  names.text = bytes(names.room);
  forgetNames(names);
  return names;
}

export function forgetNames(names: Names): void {
  names.count = 0;
  names.starts[0] = 0;
  rehash(names, FEWEST_SLOTS);
}

export function hashOf(name: usize, length: i32): i32 {
  let hash = u64(length);
  for (let done = 0; done < length; done += 8) {
    hash = (hash ^ (load<u64>(name + done) << u64(8 * max(0, done + 8 - length)))) * MULTIPLIER;
    hash ^= hash >> 32;
  }
  return i32((hash * MULTIPLIER) >> 32);
}

function nameAt(names: Names, number: i32): usize {
  return changetype<usize>(names.text) + usize(names.starts[number]);
}

function lengthAt(names: Names, number: i32): i32 {
  return names.starts[number + 1] - names.starts[number] - 1;
}

/** The first slot from `first` on that is empty or has the high bits of this hash. */
function slotFrom(names: Names, first: i32, hash: i32): i32 {
  let slot = first & names.mask;
  while (((names.slots[slot] ^ hash) & ~NUMBER_BITS) !== 0 && names.slots[slot] !== 0) slot = (slot + 1) & names.mask;
  return slot;
}

/** Reads what looking up these hashes will need. The cache misses overlap in these loops, and in the lookups they would not. */
export function prefetch(names: Names, hashes: Ints, count: i32, scratch: Ints): void {
  if (names.mask < CACHED_SLOTS) return;
  let fetched = 0;
  for (let place = 0; place < count; place++) fetched ^= names.slots[hashes[place] & names.mask];
  for (let place = 0; place < count; place++) {
    const hash = hashes[place];
    const slot = inline.always(slotFrom(names, hash, hash));
    scratch[place] = names.slots[slot];
  }
  for (let place = 0; place < count; place++) scratch[place] = names.starts[max(0, (scratch[place] & NUMBER_BITS) - 1)];
  for (let place = 0; place < count; place++) fetched ^= names.text[scratch[place]];
  names.fetched = fetched;
}

/** The name's number. A new name is added if `adds`, and otherwise gives −1. */
export function numberOf(names: Names, name: usize, length: i32, hash: i32, adds: bool): i32 {
  let slot = inline.always(slotFrom(names, hash, hash));
  for (; names.slots[slot] !== 0; slot = slotFrom(names, slot + 1, hash)) {
    const number = (names.slots[slot] & NUMBER_BITS) - 1;
    if (lengthAt(names, number) === length && areEqual(nameAt(names, number), name, length)) return number;
  }
  if (!adds) return -1;
  append(names, name, length);
  names.slots[slot] = (hash & ~NUMBER_BITS) | names.count;
  if ((names.mask + 1 < CACHED_SLOTS ? 16 : 2) * names.count > names.mask) rehash(names, 2 * (names.mask + 1));
  return names.count - 1;
}

function areEqual(left: usize, right: usize, length: i32): bool {
  for (let done = 0; done < length; done += VECTOR) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(left + done), v128.load(right + done)));
    if (differences !== 0) return done + ctz(differences) >= length;
  }
  return true;
}

function append(names: Names, name: usize, length: i32): void {
  const end = names.starts[names.count] + length;
  if (end + VECTOR > names.room) {
    names.room = end + end / 2 + VECTOR;
    names.text = changetype<Bytes>(heap.realloc(changetype<usize>(names.text), names.room));
  }
  const copy = nameAt(names, names.count);
  for (let done = 0; done < length; done += VECTOR) v128.store(copy + done, v128.load(name + done));
  names.text[end] = LINE_FEED;
  names.starts[++names.count] = end + 1;
}

function rehash(names: Names, size: i32): void {
  const slots = names.slots;
  memory.fill(changetype<usize>(slots), 0, 4 * size);
  names.mask = size - 1;
  for (let number = 0; number < names.count; number++) {
    const hash = hashOf(nameAt(names, number), lengthAt(names, number));
    let slot = hash & names.mask;
    while (slots[slot] !== 0) slot = (slot + 1) & names.mask;
    slots[slot] = (hash & ~NUMBER_BITS) | (number + 1);
  }
}
