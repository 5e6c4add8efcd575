import { checkCount } from "../limits.ts";

/** A bounded map that forgets the entry used longest ago. Keys compare as in a `Map`. */
export interface LruCache<Key, Value> extends Iterable<[Key, Value]> {
  readonly size: number;
  /** Reads an entry and counts that as a use. */
  get(key: Key): Value | undefined;
  /** Reads an entry without counting a use. */
  peek(key: Key): Value | undefined;
  /** Tells a stored `undefined` from a missing entry. It does not count as a use. */
  has(key: Key): boolean;
  set(key: Key, value: Value): void;
  /** Reads an entry, first storing what `create` gives if there is none. */
  getOrCreate(key: Key, create: () => Value): Value;
  delete(key: Key): boolean;
  clear(): void;
}

/** Creates a cache of at most `max` entries. It iterates from the least recently used. */
export function createLruCache<Key, Value>({ max }: { max: number }): LruCache<Key, Value> {
  checkCount("max", max);
  // A Map keeps insertion order, so inserting again on each use leaves the oldest entry first.
  const entries = new Map<Key, { readonly value: Value }>();

  function use(key: Key, entry: { readonly value: Value }): Value {
    entries.delete(key);
    entries.set(key, entry);
    if (entries.size > max) {
      const oldest = entries.keys().next();
      if (!oldest.done) entries.delete(oldest.value);
    }
    return entry.value;
  }

  return {
    get size() {
      return entries.size;
    },
    get(key) {
      const entry = entries.get(key);
      return entry && use(key, entry);
    },
    peek: (key) => entries.get(key)?.value,
    has: (key) => entries.has(key),
    set(key, value) {
      use(key, { value });
    },
    getOrCreate: (key, create) => use(key, entries.get(key) ?? { value: create() }),
    delete: (key) => entries.delete(key),
    clear: () => entries.clear(),
    *[Symbol.iterator]() {
      // A copy, since a `get` in the loop would move its entry to the end and be met again.
      for (const [key, { value }] of [...entries]) yield [key, value];
    },
  };
}
