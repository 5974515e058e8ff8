/** `compute`, run at most once per key. */
export function memo<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    let value = known.get(key) as Value
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)))
    return value
  }
}

/** `compute`, run at most once. */
export function once<Value>(compute: () => Value): () => Value {
  const known = memo<void, Value>(compute)
  return () => known()
}
