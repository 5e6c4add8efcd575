import { retry, sleep } from "@taskloom/kit";
import { LIMITS, type StreamMessage, type WorkspaceEvent } from "@taskloom/shared";
import { failureOf } from "../../../api/failure.ts";
import type { Api } from "./commands.ts";

const BACK_OFF = { attempts: Infinity, baseDelayMs: 250, maxDelayMs: 5_000 };

/** A place in a workspace's event log. */
export interface Position {
  epoch: string;
  seq: number;
}

/** What the tab that holds the stream tells the others. `seq` is how far it had read before. */
export type Report = Position & { live: boolean; event?: WorkspaceEvent };

interface LogReaderOptions {
  api: Api;
  from: Position;
  onEvent: (event: WorkspaceEvent) => void;
  onLive: (live: boolean) => void;
  /** The stream says so again whenever the inbox, which is not in the log, has changed. */
  onCaughtUp?: () => void;
  onDenied: () => void;
  /** The position means nothing to the server. Loads everything again, and says where from. */
  resync: () => Promise<Position>;
}

/** Passes on every event of the log once and in order, whichever way it comes. */
export interface LogReader {
  /** Holds a stream open, resuming after every drop, until `signal` aborts. */
  stream: (signal: AbortSignal, tell: (report: Report) => void) => Promise<void>;
  /** Takes in another tab's report, and fetches whatever lies between it and here. */
  hear: (report: Report, signal: AbortSignal) => void;
  report: () => Report;
}

/** Creates a reader that starts after `from`. */
export function createLogReader(options: LogReaderOptions): LogReader {
  const { api, onEvent, onLive, onCaughtUp, onDenied } = options;
  let { epoch, seq } = options.from;
  let live = false;
  let target: Position | undefined;
  const report = (): Report => ({ epoch, seq, live });

  function setLive(value: boolean): void {
    if (live !== value) onLive((live = value));
  }

  function accept(event: WorkspaceEvent): void {
    if (event.seq <= seq) return;
    seq = event.seq;
    onEvent(event);
  }

  async function resync(): Promise<void> {
    ({ epoch, seq } = await options.resync());
  }

  function inspect({ error }: { error: unknown }): void {
    const { code } = failureOf(error);
    if (code === "unauthorized" || code === "forbidden" || code === "not_found") onDenied();
  }

  /** One connection. It resolves if it was of use, so only failures in a row lengthen the wait. */
  function connect(signal: AbortSignal, tell: (report: Report) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      let worked = false;
      let ended = false;

      function end(settle: () => void): void {
        if (ended) return;
        ended = true;
        signal.removeEventListener("abort", drop);
        subscription.unsubscribe();
        setLive(false);
        if (!signal.aborted) tell(report());
        settle();
      }
      const fail = (error: Error) => end(() => (worked ? resolve() : reject(error)));
      const drop = () => fail(new Error("The stream ended"));

      function read(message: StreamMessage): void {
        if (message.kind === "resync") {
          end(() => resolve(resync()));
          return;
        }
        worked = true;
        if (message.kind === "event") {
          tell({ ...report(), event: message.event });
          accept(message.event);
        } else {
          seq = Math.max(seq, message.seq);
          setLive(true);
          onCaughtUp?.();
          tell(report());
        }
      }

      const subscription = api.events.stream.subscribe(
        { epoch, after: seq },
        {
          onData: ({ data }) => !ended && read(data),
          onError: fail,
          onComplete: drop,
          // The browser would reconnect by itself, but at its own pace and not after every failure.
          onConnectionStateChange: ({ error }) => error && fail(error),
        },
      );
      signal.addEventListener("abort", drop);
    });
  }

  /** Lists events up to `target`, which later reports may move on meanwhile. */
  async function catchUp(): Promise<void> {
    while (target) {
      const goal = target;
      const asked = { epoch, after: seq, limit: LIMITS.page };
      try {
        const { items } = await api.events.list.query(asked, { context: { batch: false } });
        if (asked.epoch !== epoch) continue;
        items.forEach(accept);
        if (items.length === LIMITS.page) continue;
        // Up to the goal, whatever was not listed is not for this reader to see.
        if (goal.epoch === epoch) seq = Math.max(seq, goal.seq);
      } catch (error) {
        if (failureOf(error).code !== "resync") throw error;
        await resync();
      }
      if (target === goal) target = undefined;
    }
  }

  return {
    report,

    async stream(signal, tell) {
      try {
        for (;;) {
          await retry(() => connect(signal, tell), { ...BACK_OFF, signal, onRetry: inspect });
          await sleep(BACK_OFF.baseDelayMs * Math.random(), { signal });
        }
      } catch (error) {
        if (!signal.aborted) throw error;
      }
    },

    hear(heard, signal) {
      setLive(heard.live);
      if (heard.live && !heard.event) onCaughtUp?.();
      if (heard.epoch === epoch && heard.seq <= seq) {
        if (heard.event) accept(heard.event);
        return;
      }
      const isCatchingUp = target !== undefined;
      target = { epoch: heard.epoch, seq: heard.event?.seq ?? heard.seq };
      if (isCatchingUp) return;
      // It fails only by being aborted.
      retry(catchUp, { ...BACK_OFF, signal, onRetry: inspect }).catch(() => (target = undefined));
    },
  };
}
