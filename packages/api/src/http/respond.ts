import { attemptAsync } from "@taskloom/kit";
import { once } from "node:events";
import type { ServerResponse } from "node:http";

/** Well inside the minute after which proxies give up on a silent connection. */
const PING_MS = 10_000;

/** Ends a response with a JSON body. */
export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.statusCode = status;
  response.setHeader("content-type", "application/json; charset=utf-8");
  response.end(JSON.stringify(body));
}

/**
 * Sends each of `messages` as a server-sent event of JSON, no faster than the reader takes them,
 * with a comment every ten seconds to show that the line is alive.
 */
export async function sendEvents(
  { response, signal }: { response: ServerResponse; signal: AbortSignal },
  messages: AsyncIterable<{ id?: string; data: unknown }>,
): Promise<void> {
  response.writeHead(200, {
    "content-type": "text/event-stream; charset=utf-8",
    // These two ask a proxy neither to compress the stream nor to hold it back.
    "cache-control": "no-store, no-transform",
    "x-accel-buffering": "no",
  });
  const ping = (): boolean => response.write(": ping\n\n");
  ping();
  const pings = setInterval(ping, PING_MS);
  try {
    for await (const { id, data } of messages) {
      const block = `${id === undefined ? "" : `id: ${id}\n`}data: ${JSON.stringify(data)}\n\n`;
      if (!response.write(block)) await attemptAsync(() => once(response, "drain", { signal }));
      if (signal.aborted) break;
    }
  } finally {
    clearInterval(pings);
    response.end();
  }
}
