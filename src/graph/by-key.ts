/** Values by node or edge key. The object has no prototype, so that any key is just a key. */
export function byKey<Value>(keys: readonly string[], values: ArrayLike<Value>): Record<string, Value> {
  const mapping: Record<string, Value> = Object.create(null);
  for (let index = 0; index < keys.length; index++) mapping[keys[index]] = values[index];
  return mapping;
}
