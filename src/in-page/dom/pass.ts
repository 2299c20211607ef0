// One pass is one uninterrupted reading of the page. Whatever is worked out in it holds until it ends.
const caches: Map<unknown, unknown>[] = [];

export function beginPass(): void {
  for (const cache of caches) if (cache.size > 0) cache.clear();
}

export function perPass<Key, Value>(compute: (key: Key) => Value): ((key: Key) => Value) & { clear(): void } {
  const cache = new Map<Key, Value>();
  caches.push(cache);
  const get = (key: Key): Value => {
    let value = cache.get(key);
    if (value === undefined) cache.set(key, (value = compute(key)));
    return value;
  };
  return Object.assign(get, { clear: () => cache.clear() });
}
