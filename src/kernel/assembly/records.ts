import { allocate } from "./arrays";

/** Records that lie side by side. Like the bare arrays, they are not cleared when they are allocated. */
@unmanaged
export class Records<Record> {
  @inline
  @operator("[]")
  get(index: i32): Record {
    return changetype<Record>(changetype<usize>(this) + usize(index) * offsetof<Record>());
  }
}

export function records<Record>(length: i32): Records<Record> {
  return changetype<Records<Record>>(allocate(usize(length) * offsetof<Record>()));
}

/** A bare array of 64-bit numbers. */
@unmanaged
export class Wide<Value> {
  @inline
  @operator("[]")
  get(index: i32): Value {
    return load<Value>(changetype<usize>(this) + (usize(index) << 3));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: Value): void {
    store<Value>(changetype<usize>(this) + (usize(index) << 3), value);
  }
}

export function wide<Value>(length: i32): Wide<Value> {
  return changetype<Wide<Value>>(allocate(usize(length) << 3));
}
