import type { LogReader, Report } from "./core/log-reader.ts";

type Message = Report | "hello";

/**
 * Keeps `reader` supplied until `signal` aborts. A browser allows six HTTP/1.1 connections to a
 * host, so its tabs share one stream: the tab shown last holds a lock, streams, and tells the rest.
 * A plain-HTTP address has no locks. There a tab streams while shown, and catches up when it is again.
 */
export function shareStream(name: string, reader: LogReader, signal: AbortSignal): void {
  const channel = "locks" in navigator ? new BroadcastChannel(name) : undefined;
  const post = (message: Message) => channel?.postMessage(message);
  const isShown = () => document.visibilityState === "visible";
  let turn = new AbortController();
  let leading = false;

  async function lead(until: AbortSignal): Promise<void> {
    if (until.aborted) return;
    leading = true;
    await reader.stream(until, post);
  }

  function takeTurn({ steal }: { steal: boolean }): void {
    turn.abort();
    leading = false;
    turn = new AbortController();
    const own = turn.signal;
    if (!channel) {
      if (isShown()) void lead(own);
      return;
    }
    // A hidden tab's timers are slowed, and it may be frozen, so a shown tab does not wait for it.
    navigator.locks
      .request(name, steal ? { steal } : { signal: own }, () => lead(own))
      .catch(() => {
        if (!own.aborted) takeTurn({ steal: false });
      });
  }

  function onVisibilityChange(): void {
    if (isShown() ? !(leading && reader.report().live) : !channel) takeTurn({ steal: true });
  }

  channel?.addEventListener("message", ({ data }: MessageEvent<Message>) => {
    if (data === "hello") {
      if (leading) post(reader.report());
    } else if (!leading) reader.hear(data, signal);
  });
  document.addEventListener("visibilitychange", onVisibilityChange, { signal });
  // A connection from before the network changed may look open for a long time yet.
  addEventListener("online", () => leading && takeTurn({ steal: true }), { signal });
  signal.addEventListener("abort", () => {
    turn.abort();
    channel?.close();
  });

  takeTurn({ steal: isShown() });
  post("hello");
}
