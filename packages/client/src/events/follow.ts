import { attemptAsync, err, ok, sleep, type Abortable } from "@taskloom/kit";
import { StreamMessage, WorkspaceOverview, type WorkspaceEvent } from "@taskloom/shared";
import { readJson } from "../call.ts";
import { checkResponse } from "../check-response.ts";
import { isPassing, waitAskedBy, type ClientError } from "../errors.ts";
import { toQuery } from "../route.ts";
import type { Answer, Send } from "../transport.ts";
import { readStream } from "./read-stream.ts";

/** A place in the event log. Store it to go on from there in another process. */
export interface Position {
  /** The `seq` of the last event that has been handled. */
  readonly after: number;
  /** Which log it is a place in: a restored backup starts a new one. */
  readonly epoch: string;
}

/** How the connection to the event log stands. */
export type StreamStatus =
  /** Everything up to `position` has been delivered, and new events follow as they happen. */
  | { readonly kind: "live"; readonly position: Position }
  | { readonly kind: "reconnecting"; readonly error: ClientError; readonly delayMs: number }
  /** The log has been replaced. Load again whatever was kept; events go on from now. */
  | { readonly kind: "resync" }
  /** Trying again cannot help, as with a revoked token. Nothing follows. */
  | { readonly kind: "failed"; readonly error: ClientError };

/** An event with the position to resume from once it is handled, or news of the connection. */
export type StreamUpdate<Event = WorkspaceEvent> =
  { readonly kind: "event"; readonly event: Event; readonly position: Position } | StreamStatus;

/** Where to start: with no `after`, now. */
export interface FollowOptions extends Abortable {
  readonly after?: number | undefined;
  readonly epoch?: string | undefined;
}

const FIRST_DELAY_MS = 250;
const LONGEST_DELAY_MS = 15_000;

/** Reads the log for as long as it is read, with nothing missed or doubled across drops. */
export async function* followEvents(
  send: Send,
  { signal, ...start }: FollowOptions = {},
): AsyncGenerator<StreamUpdate, void> {
  let { after, epoch } = start;
  let backOff = FIRST_DELAY_MS;
  let replaced = false;
  // This loop does the retrying, so that it can tell of each failure.
  const get = (path: string) => ({ method: "GET", path, signal, retry: { attempts: 1 } });

  /** One connection. It returns why it ended, or nothing if the next should start at once. */
  async function* connect(): AsyncGenerator<StreamUpdate, ClientError | undefined> {
    if (after === undefined || epoch === undefined) {
      const now = await send(get("/workspace"), (answer) => readJson(WorkspaceOverview, answer));
      if (!now.ok) return now.error;
      after ??= now.value.seq;
      epoch ??= now.value.epoch;
    }
    // Told only once the new position is fixed, so that what is then loaded leaves no gap.
    if (replaced) yield { kind: "resync" };
    replaced = false;
    const body = await send(get(`/events/stream${toQuery({ after, epoch })}`), openStream);
    if (!body.ok) return body.error;

    const stream = readStream(body.value, signal);
    try {
      for (;;) {
        const next = await attemptAsync(() => stream.next());
        if (!next.ok || next.value.done) {
          const cause = next.ok ? undefined : next.error;
          return { kind: "network", message: "The event stream was cut off.", cause };
        }
        const read = checkResponse(StreamMessage, next.value.value);
        if (!read.ok) return { kind: "bad_response", status: 200, message: read.error };
        backOff = FIRST_DELAY_MS;

        const message = read.value;
        if (message.kind === "resync") {
          [after, epoch, replaced] = [undefined, undefined, true];
          return undefined;
        }
        if (message.kind === "live") {
          after = Math.max(after, message.seq);
          yield { kind: "live", position: { after, epoch } };
        } else if ("event" in message && message.event.seq > after) {
          // A newer server's other kinds of message have no event, and are passed over.
          after = message.event.seq;
          yield { kind: "event", event: message.event, position: { after, epoch } };
        }
      }
    } finally {
      await stream.return();
    }
  }

  while (!signal?.aborted) {
    const error = yield* connect();
    if (signal?.aborted) return;
    if (!error) continue;
    if (!isPassing(error) && error.kind !== "server") {
      yield { kind: "failed", error };
      return;
    }
    const delayMs = Math.max(waitAskedBy(error) ?? 0, backOff * (1 - Math.random() / 2));
    backOff = Math.min(backOff * 2, LONGEST_DELAY_MS);
    yield { kind: "reconnecting", error, delayMs };
    await attemptAsync(() => sleep(delayMs, { signal }));
  }
}

function openStream(response: Response): Promise<Answer<ReadableStream<Uint8Array>>> {
  const { body, headers, status } = response;
  const message = "The answer is not an event stream.";
  return Promise.resolve(
    body && headers.get("content-type")?.startsWith("text/event-stream")
      ? ok(body)
      : err({ kind: "bad_response", status, message }),
  );
}
