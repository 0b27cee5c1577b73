// Bare arrays in linear memory: no length, no bounds check, and no clearing when they are allocated.
// The host validates every index before it comes here, and frees everything at once between jobs.

@unmanaged
export class Ints {
  @inline
  @operator("[]")
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(index) << 2));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (usize(index) << 2), value);
  }

  /** The same memory from `index` on. */
  @inline
  from(index: i32): Ints {
    return changetype<Ints>(changetype<usize>(this) + (usize(index) << 2));
  }

  fill(value: i32, length: i32): Ints {
    for (let index = 0; index < length; index++) this[index] = value;
    return this;
  }

  copy(source: Ints, length: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), usize(length) << 2);
  }
}

/** Numbers of rows or columns, as `u16` where they fit: touching fresh memory costs more than a pass over it. */
@unmanaged
export class Lines<Line> {
  @inline
  @operator("[]")
  get(index: i32): i32 {
    return i32(load<Line>(changetype<usize>(this) + usize(index) * sizeof<Line>()));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<Line>(changetype<usize>(this) + usize(index) * sizeof<Line>(), value);
  }

  @inline
  from(index: i32): Lines<Line> {
    return changetype<Lines<Line>>(changetype<usize>(this) + usize(index) * sizeof<Line>());
  }
}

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
  return changetype<Ints>(allocate(usize(length) << 2));
}

export function lines<Line>(length: i32): Lines<Line> {
  return changetype<Lines<Line>>(allocate(usize(length) * sizeof<Line>()));
}

export function bytes(length: i32): Bytes {
  return changetype<Bytes>(allocate(usize(length)));
}
