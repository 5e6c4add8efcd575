import { checkDelay } from "../limits.ts";

/** A function whose calls may be held back. Only the latest held call is kept. */
export interface Paced<Args extends unknown[]> {
  (...args: Args): void;
  /** Drops the held call and clears the timer. */
  readonly cancel: () => void;
  /** Makes the held call now, if there is one, and clears the timer. */
  readonly flush: () => void;
  /** Whether a call is being held. */
  readonly isPending: () => boolean;
}

/** Calls `fn` with the latest arguments once calls have paused for `ms`. */
export function debounce<Args extends unknown[]>(
  fn: (...args: Args) => void,
  ms: number,
): Paced<Args> {
  checkDelay("ms", ms);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let held: Args | undefined;

  function cancel(): void {
    clearTimeout(timer);
    held = undefined;
  }

  function flush(): void {
    const args = held;
    cancel();
    if (args) fn(...args);
  }

  function call(...args: Args): void {
    clearTimeout(timer);
    held = args;
    timer = setTimeout(flush, ms);
  }

  return Object.assign(call, { cancel, flush, isPending: () => held !== undefined });
}

/** Calls `fn` at once, then at most every `ms`. The last call of a burst is never lost. */
export function throttle<Args extends unknown[]>(
  fn: (...args: Args) => void,
  ms: number,
): Paced<Args> {
  checkDelay("ms", ms);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let held: Args | undefined;

  function cancel(): void {
    clearTimeout(timer);
    timer = held = undefined;
  }

  function release(run: (...args: Args) => void): void {
    const args = held;
    cancel();
    if (args) run(...args);
  }

  function call(...args: Args): void {
    if (timer !== undefined) {
      held = args;
      return;
    }
    // The timer starts first, so a call made from inside `fn` is held like any other.
    timer = setTimeout(() => release(call), ms);
    fn(...args);
  }

  return Object.assign(call, {
    cancel,
    flush: () => release(fn),
    isPending: () => held !== undefined,
  });
}
