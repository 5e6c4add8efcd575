// Brings `Disposable` to consumers whose own `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />

export type { Abortable } from "./async/abort.ts";
export { debounce, throttle, type Paced } from "./async/pace.ts";
export { pool, type PoolOptions } from "./async/pool.ts";
export { retry, type RetryOptions } from "./async/retry.ts";
export { sleep } from "./async/sleep.ts";
export { TimeoutError, withTimeout } from "./async/with-timeout.ts";
export { createLruCache, type LruCache } from "./cache/lru-cache.ts";
export { memoize, type Memoized } from "./cache/memoize.ts";
export { createContainer, type Container, type ContainerBuilder } from "./container.ts";
export {
  createEmitter,
  type EmittedEvent,
  type Emitter,
  type EmitterOptions,
  type Unsubscribe,
} from "./emitter/emitter.ts";
export {
  OverflowError,
  type EventStream,
  type EventStreamOptions,
} from "./emitter/event-stream.ts";
export { assertDefined, assertNever, isDefined, type AsyncState } from "./guards.ts";
export { deepMerge } from "./objects/deep-merge.ts";
export { groupBy } from "./objects/group-by.ts";
export { omit, omitBy, pick, pickBy } from "./objects/select.ts";
export {
  andThen,
  attempt,
  attemptAsync,
  combine,
  err,
  map,
  mapErr,
  ok,
  unwrapOrThrow,
  type Err,
  type ErrorOf,
  type Ok,
  type Result,
  type ValueOf,
} from "./result.ts";
export {
  withLogging,
  withTiming,
  type CallLogger,
  type LoggingOptions,
  type Timing,
} from "./wrappers.ts";
