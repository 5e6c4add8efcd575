/** The end of a one-field check. A stale one was overtaken or cancelled: ignore it. */
export type FieldCheck =
  | { readonly status: "valid" }
  | { readonly status: "invalid"; readonly message: string }
  | { readonly status: "stale" };

/** Runs one form's field checks so that only the latest check of each field gives an answer. */
export interface FieldChecker<Path extends string> {
  /** Checks a field, async rules included, and aborts any earlier check of that field. */
  readonly check: (path: Path, input: unknown) => Promise<FieldCheck>;
  /** Aborts the running check of one field, or of all. */
  readonly cancel: (path?: Path) => void;
}

/** Puts "the latest wins" round a one-field check that rejects when its signal aborts. */
export function createFieldChecker(
  run: (path: string, input: unknown, signal: AbortSignal) => Promise<string | undefined>,
): FieldChecker<string> {
  const running = new Map<string, AbortController>();

  return {
    async check(path, input) {
      running.get(path)?.abort();
      const controller = new AbortController();
      running.set(path, controller);
      try {
        const message = await run(path, input, controller.signal);
        controller.signal.throwIfAborted();
        return message === undefined ? { status: "valid" } : { status: "invalid", message };
      } catch (error) {
        if (controller.signal.aborted) return { status: "stale" };
        throw error;
      } finally {
        if (running.get(path) === controller) running.delete(path);
      }
    },
    cancel(path) {
      for (const [each, controller] of running) {
        if (path === undefined || path === each) controller.abort();
      }
    },
  };
}
