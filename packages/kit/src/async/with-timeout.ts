import { checkDelay } from "../limits.ts";
import { onAbort, untilAborted, type Abortable } from "./abort.ts";

/** What {@link withTimeout} rejects with when time runs out. */
export class TimeoutError extends Error {
  override readonly name = "TimeoutError";
  readonly ms: number;

  constructor(ms: number) {
    super(`Timed out after ${ms} ms`);
    this.ms = ms;
  }
}

/**
 * Rejects with a {@link TimeoutError} unless `work` settles within `ms`. Given a function, it
 * passes a signal that aborts at that moment, so the work stops instead of running on unseen.
 */
export async function withTimeout<T>(
  work: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>),
  ms: number,
  { signal }: Abortable = {},
): Promise<T> {
  checkDelay("ms", ms);
  const controller = new AbortController();
  const detach = onAbort(signal, (reason) => controller.abort(reason));
  const timer = setTimeout(() => controller.abort(new TimeoutError(ms)), ms);
  try {
    if (typeof work !== "function") return await untilAborted(work, controller.signal);
    controller.signal.throwIfAborted();
    return await untilAborted(work(controller.signal), controller.signal);
  } finally {
    clearTimeout(timer);
    detach();
  }
}
