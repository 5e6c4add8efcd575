import type { AppRouter } from "@taskloom/api";
import { withTimeout } from "@taskloom/kit";
import { type Operation, TRPCClientError, type TRPCLink } from "@trpc/client";
import { observable, observableToPromise } from "@trpc/server/observable";
import type { AccessChange, CallGate } from "./call-gate.ts";

/** Every other call waits for a change of access, so it must not hang. */
const CHANGE_TIMEOUT_MS = 30_000;

/** The options of a call that changes the tab's own session or membership. */
export function changingAccess(access: AccessChange): { context: { access: AccessChange } } {
  return { context: { access } };
}

/** A read, or a command of the outbox, which its idempotency key makes harmless to repeat. */
function isRepeatable({ type, context }: Operation): boolean {
  return type === "query" || typeof context["commandId"] === "string";
}

async function answerTo<T>(
  op: Operation,
  gate: CallGate,
  send: (signal: Operation["signal"]) => Promise<T>,
): Promise<T> {
  const { access } = op.context;
  if (access === "ends" || access === "renews") {
    return gate.change(access, () => withTimeout(send, CHANGE_TIMEOUT_MS));
  }
  if (!isRepeatable(op)) return gate.pass(() => send(op.signal));

  for (;;) {
    const stop = new AbortController();
    const abort = () => stop.abort();
    try {
      return await gate.pass((closing) => {
        for (const signal of [closing, op.signal]) {
          if (signal?.aborted) abort();
          signal?.addEventListener("abort", abort, { signal: stop.signal });
        }
        return send(stop.signal);
      });
    } catch (error) {
      const wasWithdrawn = stop.signal.aborted && !op.signal?.aborted;
      if (!wasWithdrawn) throw error;
    } finally {
      abort();
    }
  }
}

/**
 * Takes every call through `gate`. When that closes, a stream ends as if the server had ended it,
 * and a call that can be repeated is withdrawn, to be sent again when it opens.
 */
export function gateLink(gate: CallGate): TRPCLink<AppRouter> {
  return () =>
    ({ op, next }) =>
      observable((observer) => {
        if (op.type === "subscription") {
          const left = new AbortController();
          const { signal } = left;
          void gate.pass((closing) => {
            if (signal.aborted) return Promise.resolve();
            const stream = next(op).subscribe(observer);
            signal.addEventListener("abort", () => stream.unsubscribe());
            closing.addEventListener("abort", () => observer.complete(), { signal });
            return Promise.resolve();
          });
          return () => left.abort();
        }

        answerTo(op, gate, (signal) => observableToPromise(next({ ...op, signal }))).then(
          (answer) => {
            observer.next(answer);
            observer.complete();
          },
          (cause: unknown) =>
            observer.error(TRPCClientError.from(cause instanceof Error ? cause : {})),
        );
        return undefined;
      });
}
