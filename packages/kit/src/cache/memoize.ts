import { isThenable } from "../async/is-thenable.ts";
import { createLruCache } from "./lru-cache.ts";

/** A function that remembers its results. */
export interface Memoized<Args extends unknown[], T> {
  (...args: Args): T;
  /** Forgets the result for these arguments. */
  readonly forget: (...args: Args) => void;
  /** Forgets every result. */
  readonly clear: () => void;
}

interface MemoizeOptions<Args extends unknown[]> {
  /** How many results to keep. Default 100. */
  readonly max?: number;
  /** What identifies a call, compared as a `Map` key is. By default, the only argument. */
  readonly key?: (...args: Args) => unknown;
}

/**
 * Remembers the latest results of `fn`. Calls in flight share one promise, and a promise that
 * rejects is forgotten. A function of several arguments must say what its `key` is.
 */
export function memoize<Args extends unknown[], T>(
  fn: (...args: Args) => T,
  ...rest: Args["length"] extends 0 | 1
    ? [options?: NoInfer<MemoizeOptions<Args>>]
    : [options: NoInfer<MemoizeOptions<Args>> & { readonly key: object }]
): Memoized<Args, T> {
  const options: MemoizeOptions<Args> = rest[0] ?? {};
  const keyOf = options.key ?? ((...args: Args): unknown => args[0]);
  const cache = createLruCache<unknown, T>({ max: options.max ?? 100 });

  function call(...args: Args): T {
    const key = keyOf(...args);
    return cache.getOrCreate(key, () => {
      const result = fn(...args);
      if (isThenable(result)) {
        result.then(undefined, () => {
          // By now the key may hold a newer call's result, which must stay.
          if (cache.peek(key) === result) cache.delete(key);
        });
      }
      return result;
    });
  }

  return Object.assign(call, {
    forget: (...args: Args) => void cache.delete(keyOf(...args)),
    clear: () => cache.clear(),
  });
}
