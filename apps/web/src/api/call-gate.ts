import { attemptAsync, withTimeout } from "@taskloom/kit";

/** How long a change of access waits for the calls that are on their way. */
const PATIENCE_MS = 3_000;

/** What a call does to the session or membership under which the tab makes its other calls. */
export type AccessChange = "ends" | "renews";

/** Keeps a tab's calls apart from one that changes its access, which would have them refused. */
export interface CallGate {
  /** Runs a call once no change is under way. `closing` aborts when the next one begins. */
  pass: <T>(call: (closing: AbortSignal) => Promise<T>) => Promise<T>;
  /** Runs a call alone. The others go on after it, unless it has ended the tab's access. */
  change: <T>(change: AccessChange, call: () => Promise<T>) => Promise<T>;
  /** Aborts when access has ended. No call passes after that, so the tab must load a page afresh. */
  ended: AbortSignal;
}

/** Creates a gate that is open. */
export function createCallGate(): CallGate {
  const running = new Set<Promise<unknown>>();
  const ended = new AbortController();
  let closing = new AbortController();
  let closed: Promise<void> | undefined;

  function close(): () => void {
    let release: () => void;
    closed = new Promise((resolve) => (release = resolve));
    closing.abort();
    return function open() {
      closing = new AbortController();
      closed = undefined;
      release();
    };
  }

  return {
    ended: ended.signal,

    async pass(call) {
      while (closed) await closed;
      const answer = call(closing.signal);
      running.add(answer);
      return answer.finally(() => running.delete(answer));
    },

    async change(change, call) {
      while (closed) await closed;
      const open = close();
      try {
        await attemptAsync(() => withTimeout(Promise.allSettled(running), PATIENCE_MS));
        const answer = await call();
        if (change === "ends") ended.abort();
        return answer;
      } finally {
        if (!ended.signal.aborted) open();
      }
    },
  };
}

/** The gate of this tab, whose clients all share one session. */
export const callGate = createCallGate();
