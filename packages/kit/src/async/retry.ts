import { checkCount, checkDelay } from "../limits.ts";
import type { Abortable } from "./abort.ts";
import { sleep } from "./sleep.ts";

/** How often {@link retry} tries, and how long it waits in between. */
export interface RetryOptions extends Abortable {
  /** Tries in all, the first included. Default 3; may be `Infinity`. */
  readonly attempts?: number;
  /** The wait after the first failure. It doubles after each further one. Default 200. */
  readonly baseDelayMs?: number;
  /** The longest wait. Default 30,000. */
  readonly maxDelayMs?: number;
  /** The share of each wait, 0 to 1, that chance may remove so clients spread out. Default 0.5. */
  readonly jitter?: number;
  /** Return `false` for a failure that another try cannot mend. */
  readonly shouldRetry?: (error: unknown, attempt: number) => boolean;
  /**
   * A wait that the failure itself asks for, such as `Retry-After`. It replaces the back-off. If it
   * is over `maxDelayMs` the failure is final, since an earlier try would only be refused again.
   */
  readonly delayFor?: (error: unknown) => number | undefined;
  /** Told of each failure that will be retried, before the wait. */
  readonly onRetry?: (failure: { error: unknown; attempt: number; delayMs: number }) => void;
}

/**
 * Runs `work` until it succeeds, with exponential back-off. It rejects with the last failure, or
 * with the signal's reason once that aborts. Attempts count from 1.
 */
export async function retry<T>(
  work: (context: { attempt: number; signal: AbortSignal | undefined }) => PromiseLike<T> | T,
  options: RetryOptions = {},
): Promise<T> {
  const { attempts = 3, baseDelayMs = 200, maxDelayMs = 30_000, jitter = 0.5, signal } = options;
  checkCount("attempts", attempts);
  checkDelay("baseDelayMs", baseDelayMs);
  checkDelay("maxDelayMs", maxDelayMs);
  if (!(jitter >= 0 && jitter <= 1)) {
    throw new RangeError(`jitter must be from 0 to 1, got ${jitter}`);
  }

  let backOff = Math.min(baseDelayMs, maxDelayMs);
  for (let attempt = 1; ; attempt++) {
    signal?.throwIfAborted();
    try {
      return await work({ attempt, signal });
    } catch (error) {
      signal?.throwIfAborted();
      if (attempt >= attempts || options.shouldRetry?.(error, attempt) === false) throw error;
      const asked = options.delayFor?.(error) ?? NaN;
      if (asked > maxDelayMs) throw error;
      const delayMs = Number.isNaN(asked)
        ? backOff * (1 - jitter * Math.random())
        : Math.max(asked, 0);
      options.onRetry?.({ error, attempt, delayMs });
      await sleep(delayMs, { signal });
      backOff = Math.min(backOff * 2, maxDelayMs);
    }
  }
}
