import { attemptAsync, sleep } from "@taskloom/kit";

/** Notifications can be lost, and neither `taskloom admin` nor pg-boss's clock sends any. */
export const POLL_MS = 15_000;

/** Something done again and again, never twice at once. */
export interface Loop {
  /** Starts the next pass now, or as soon as the current one ends. */
  wake: () => void;
  /** Resolves after the signal has aborted and the last pass has ended. */
  ended: Promise<void>;
}

/** Runs `pass`, which says how many milliseconds may go by until the next. */
export function startLoop(
  pass: () => Promise<number>,
  { signal, onError }: { signal: AbortSignal; onError: (error: unknown) => void },
): Loop {
  let alarm = new AbortController();
  const wake = (): void => alarm.abort();
  signal.addEventListener("abort", wake, { once: true });

  async function run(): Promise<void> {
    // The first pass may call `wake`, which its caller has only once this function has returned.
    await Promise.resolve();
    while (!signal.aborted) {
      alarm = new AbortController();
      const pause = await pass().catch((error: unknown) => {
        if (!signal.aborted) onError(error);
        return POLL_MS;
      });
      await attemptAsync(() => sleep(Math.min(pause, POLL_MS), { signal: alarm.signal }));
    }
  }

  return { wake, ended: run() };
}
