// Bare arrays in linear memory: no length, no bounds check, and no clearing when they are allocated.
// The host validates every index before it comes here, and frees everything at once between jobs.

/** Whole numbers of any width up to 32 bits. Touching fresh memory costs more than a pass over it, so narrow pays. */
@unmanaged
export class IntArray<Width> {
  @inline
  @operator("[]")
  get(index: i32): i32 {
    return i32(load<Width>(changetype<usize>(this) + usize(index) * sizeof<Width>()));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<Width>(changetype<usize>(this) + usize(index) * sizeof<Width>(), value);
  }

  /** The same memory from `index` on. */
  @inline
  from(index: i32): IntArray<Width> {
    return changetype<IntArray<Width>>(changetype<usize>(this) + usize(index) * sizeof<Width>());
  }

  fill(value: i32, length: i32): IntArray<Width> {
    for (let index = 0; index < length; index++) this[index] = value;
    return this;
  }

  copy(source: IntArray<Width>, length: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), usize(length) * sizeof<Width>());
  }
}

export type Ints = IntArray<i32>;

@unmanaged
export class Bytes {
  @inline
  @operator("[]")
  get(index: i32): i32 {
    return load<u8>(changetype<usize>(this) + usize(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<u8>(changetype<usize>(this) + usize(index), value);
  }

  clear(length: i32): void {
    memory.fill(changetype<usize>(this), 0, usize(length));
  }
}

@unmanaged
export class Doubles {
  @inline
  @operator("[]")
  get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (usize(index) << 3));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (usize(index) << 3), value);
  }
}

export function allocate(bytes: usize): usize {
  return heap.alloc(bytes);
}

export function freeAll(): void {
  heap.reset();
}

export function ints(length: i32): Ints {
  return intArray<i32>(length);
}

export function intArray<Width>(length: i32): IntArray<Width> {
  return changetype<IntArray<Width>>(allocate(usize(length) * sizeof<Width>()));
}

export function bytes(length: i32): Bytes {
  return changetype<Bytes>(allocate(usize(length)));
}
