import { onAbort, type Abortable } from "../async/abort.ts";
import { asyncDisposeKey, disposeKey } from "../disposal.ts";
import { checkCount } from "../limits.ts";

/** What an {@link EventStream} throws when its reader has fallen too far behind. */
export class OverflowError extends Error {
  override readonly name = "OverflowError";
  readonly limit: number;

  constructor(limit: number) {
    super(`The reader fell more than ${limit} events behind`);
    this.limit = limit;
  }
}

/** When an {@link EventStream} stops. */
export interface EventStreamOptions extends Abortable {
  /** How many unread events may wait. Default 1,000. */
  readonly limit?: number | undefined;
}

/** Events for `for await`. Leaving the loop, disposing or aborting ends it without an error. */
export interface EventStream<T> extends Disposable, AsyncDisposable {
  next(): Promise<IteratorResult<T, undefined>>;
  return(): Promise<IteratorReturnResult<undefined>>;
  [Symbol.asyncIterator](): EventStream<T>;
}

/**
 * Turns pushed values into pulled ones. It is no generator, since a generator would subscribe only
 * at the first read, and could not be ended while it waits.
 */
export function createEventStream<T>(
  subscribe: (push: (value: T) => void) => () => void,
  { signal, limit = 1000 }: EventStreamOptions = {},
): EventStream<T> {
  checkCount("limit", limit);
  const done = { done: true, value: undefined } as const;
  const unread: IteratorYieldResult<T>[] = [];
  const readers: ((result: IteratorResult<T, undefined>) => void)[] = [];
  let state: "open" | "overflowed" | "closed" = "open";
  let detach: (() => void) | undefined = undefined;

  const unsubscribe = subscribe((value) => {
    const reader = readers.shift();
    if (reader) reader({ done: false, value });
    else if (unread.length < limit) unread.push({ done: false, value });
    else {
      // The reader still gets what was kept, so it knows exactly where the gap begins.
      state = "overflowed";
      unsubscribe();
    }
  });

  function close(): void {
    state = "closed";
    unsubscribe();
    detach?.();
    unread.length = 0;
    for (const reader of readers.splice(0)) reader(done);
  }

  detach = onAbort(signal, close);

  const stream: EventStream<T> = {
    next() {
      const result = unread.shift();
      if (result) return Promise.resolve(result);
      if (state === "open") return new Promise((resolve) => readers.push(resolve));
      if (state === "closed") return Promise.resolve(done);
      close();
      return Promise.reject(new OverflowError(limit));
    },
    return() {
      close();
      return Promise.resolve(done);
    },
    [Symbol.asyncIterator]: () => stream,
    [disposeKey]: close,
    [asyncDisposeKey]: () => Promise.resolve().then(close),
  };
  return stream;
}
