/** Turns counts stored at `starts[i + 1]` into offsets, in place. */
export function accumulate(starts: Int32Array): void {
  for (let index = 1; index < starts.length; index++) starts[index] += starts[index - 1];
}

/** Where each key's group starts when the keys are sorted; the last of the `size + 1` entries is their number. */
export function groupStarts(keys: Int32Array, size: number): Int32Array {
  const starts = new Int32Array(size + 1);
  const counts = starts.subarray(1);
  for (let index = 0; index < keys.length; index++) counts[keys[index]]++;
  accumulate(starts);
  return starts;
}

/** 0, 1, …, length − 1. */
export function range(length: number): number[] {
  const values = new Array<number>(length);
  for (let index = 0; index < length; index++) values[index] = index;
  return values;
}

/** The same in a typed array. */
export function identity(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let index = 0; index < length; index++) values[index] = index;
  return values;
}

/** The positions at which `flags` is not 0, or with `wanted` false those at which it is. */
export function positionsOf(flags: Uint8Array | Float64Array, wanted = true): number[] {
  const positions: number[] = [];
  for (let index = 0; index < flags.length; index++) if ((flags[index] !== 0) === wanted) positions.push(index);
  return positions;
}

export function flagsOf(positions: Iterable<number>, length: number): Uint8Array {
  const flags = new Uint8Array(length);
  for (const position of positions) flags[position] = 1;
  return flags;
}

export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** A longer copy of a typed array. */
export function grown<Values extends Int32Array | Uint8Array | Float64Array>(values: Values, length: number): Values {
  const longer = new (values.constructor as new (length: number) => Values)(length);
  longer.set(values);
  return longer;
}

/** The values whose flag is set, in place; returns the shortened view. */
export function keepFlagged(values: Int32Array, flags: Uint8Array): Int32Array {
  let kept = 0;
  for (let index = 0; index < values.length; index++) if (flags[index]) values[kept++] = values[index];
  return values.subarray(0, kept);
}

/** The items under each key, with the keys in the order in which they first come. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The last whole number from `low` to `high` that passes a test which holds up to some point. `low` is not tested. */
export function lastPassing(low: number, high: number, passes: (value: number) => boolean): number {
  let [last, limit] = [low, high];
  while (last < limit) {
    const middle = Math.ceil((last + limit) / 2);
    if (passes(middle)) last = middle;
    else limit = middle - 1;
  }
  return last;
}

export function joined(first: Int32Array, second: ArrayLike<number>): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
