/** A request to stop the process, as a signal to pass down and a promise to wait for. */
export interface StopSignal {
  readonly signal: AbortSignal;
  readonly stopped: Promise<void>;
}

/**
 * Turns Ctrl-C, SIGTERM, a closed terminal and the loss of a supervising parent into one request
 * to stop. Repeats are ignored: under npx or pnpm, one Ctrl-C arrives once for each of them.
 */
export function listenForStop(): StopSignal {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const stopped = new Promise<void>((resolve) => {
    controller.signal.addEventListener("abort", () => resolve());
  });
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, stop);
  // The parent may have gone while this process was still loading.
  if (process.send && !process.connected) stop();
  return { signal: controller.signal, stopped };
}
