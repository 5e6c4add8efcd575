import { withTimeout } from "@taskloom/kit";
import { createParser } from "eventsource-parser";

/** The server writes at least every ten seconds, so a longer silence is a dead connection. */
const SILENCE_MS = 30_000;

/** The data of each server-sent event. It reads only as fast as it is read, and throws on a drop. */
export async function* readStream(
  body: ReadableStream<Uint8Array>,
  signal: AbortSignal | undefined,
): AsyncGenerator<string, void> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  const ready: string[] = [];
  const parser = createParser({
    onEvent({ event = "message", data }) {
      if (event === "message") ready.push(data);
    },
  });
  try {
    for (;;) {
      const { done, value } = await withTimeout(() => reader.read(), SILENCE_MS, { signal });
      if (done) return;
      parser.feed(decoder.decode(value, { stream: true }));
      for (const data of ready.splice(0)) {
        signal?.throwIfAborted();
        yield data;
      }
    }
  } finally {
    // A stream that has already failed refuses to be cancelled, and is just as closed.
    reader.cancel().catch(() => undefined);
  }
}
