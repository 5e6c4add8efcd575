import { createEmitter, err, ok } from "@taskloom/kit";
import type { Abortable, Emitter, Unsubscribe } from "@taskloom/kit";
import type { EventMap, WorkspaceEvent } from "@taskloom/shared";
import type { Answer, Send } from "../transport.ts";
import type { Narrow, WorkspaceTypes } from "../workspace.ts";
import {
  followEvents,
  type FollowOptions,
  type Position,
  type StreamStatus,
  type StreamUpdate,
} from "./follow.ts";

/** The events of `W` by name. */
export type EventsOf<W extends WorkspaceTypes> = {
  [Type in keyof EventMap]: Narrow<W, EventMap[Type]>;
};

/** The workspace's events. It is connected while, and only while, someone listens to them. */
export interface Events<W extends WorkspaceTypes> extends Pick<
  Emitter<EventsOf<W>>,
  "on" | "once" | "off"
> {
  /** Listens to every event, including those of types that only a newer server has. */
  onAny(
    listener: (event: EventsOf<W>[keyof EventMap]) => unknown,
    options?: Abortable,
  ): Unsubscribe;
  /** Listens to the state of the connection, without keeping it open. */
  onStatus(listener: (status: StreamStatus) => unknown, options?: Abortable): Unsubscribe;
  /** Waits until the listeners hear whatever happens next, whoever does it. */
  ready(): Promise<Answer<Position>>;
  /** A connection of its own for `for await`, which can start in the past and waits for its reader. */
  follow(options?: FollowOptions): AsyncGenerator<StreamUpdate<EventsOf<W>[keyof EventMap]>, void>;
}

interface Connection {
  readonly stop: AbortController;
  /** Settles at the first news of any kind. */
  readonly started: Promise<unknown>;
  readonly ready: Promise<Answer<Position>>;
}

const NOT_LISTENING = err({ kind: "aborted", message: "Nothing is listening to events." });

/** Makes `events`, and `starting`: what a write waits for, so that `on` hears the very next one. */
export function createEvents(send: Send): {
  events: Events<WorkspaceTypes>;
  starting: () => Promise<unknown> | undefined;
} {
  const emitter = createEmitter<EventMap>({ onListenersChange: matchListeners });
  const statuses = createEmitter<{ status: StreamStatus }>();
  // TypeScript cannot see that an event's own `type` is the name that it belongs to.
  const emit = emitter.emit as (name: string, event: WorkspaceEvent) => void;
  let connection: Connection | undefined;

  function connect(): Connection {
    const stop = new AbortController();
    const [started, markStarted] = deferred<undefined>();
    const [ready, markReady] = deferred<Answer<Position>>();

    async function pump(): Promise<void> {
      for await (const update of followEvents(send, { signal: stop.signal })) {
        markStarted(undefined);
        if (update.kind === "event") {
          emit(update.event.type, update.event);
          continue;
        }
        if (update.kind === "live") markReady(ok(update.position));
        if (update.kind === "failed") markReady(err(update.error));
        if (update.kind === "failed" && statuses.listenerCount() === 0) {
          console.error(`Taskloom events have stopped: ${update.error.message}`);
        }
        statuses.emit("status", update);
      }
    }

    void pump()
      .catch((error: unknown) => console.error(error))
      .finally(() => {
        markStarted(undefined);
        markReady(NOT_LISTENING);
        // After a failure, the next listener to join tries again.
        if (connection?.stop === stop) connection = undefined;
      });
    return { stop, started, ready };
  }

  function matchListeners(): void {
    if (emitter.listenerCount() > 0) connection ??= connect();
    // Not at once: a `once` listener that is renewed right away must miss nothing in between.
    else setTimeout(closeIfUnheard, 0);
  }

  function closeIfUnheard(): void {
    if (emitter.listenerCount() > 0) return;
    connection?.stop.abort();
    connection = undefined;
  }

  return {
    starting: () => connection?.started,
    events: {
      on: emitter.on,
      once: emitter.once,
      off: emitter.off,
      onAny: (listener, options) => emitter.onAny(({ payload }) => listener(payload), options),
      onStatus: (listener, options) => statuses.on("status", listener, options),
      ready: () => connection?.ready ?? Promise.resolve(NOT_LISTENING),
      follow: (options) => followEvents(send, options),
    },
  };
}

/** `Promise.withResolvers`, which Node.js 20 lacks. */
function deferred<Value>(): [Promise<Value>, (value: Value) => void] {
  let settle: (value: Value) => void;
  const promise = new Promise<Value>((resolve) => (settle = resolve));
  return [promise, (value) => settle(value)];
}
