/** The option of everything that can be cancelled. */
export interface Abortable {
  readonly signal?: AbortSignal | undefined;
}

/**
 * Calls `listener` when `signal` aborts, or at once if it already has. The returned function
 * detaches it, so that a long-lived signal does not collect listeners.
 */
export function onAbort(
  signal: AbortSignal | undefined,
  listener: (reason: unknown) => void,
): () => void {
  const notify = (): void => listener(signal?.reason);
  if (signal?.aborted) notify();
  else signal?.addEventListener("abort", notify, { once: true });
  return () => signal?.removeEventListener("abort", notify);
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. */
export async function untilAborted<T>(work: PromiseLike<T> | T, signal?: AbortSignal): Promise<T> {
  let detach: (() => void) | undefined;
  try {
    return await new Promise<T>((resolve, reject) => {
      detach = onAbort(signal, reject);
      Promise.resolve(work).then(resolve, reject);
    });
  } finally {
    detach?.();
  }
}
