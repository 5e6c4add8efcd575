import { createChannel, type Database, type Transaction } from "@taskloom/db";
import { createEmitter, OverflowError, type Unsubscribe } from "@taskloom/kit";
import type { PersonId, WorkspaceEvent, WorkspaceId } from "@taskloom/shared";
import { sql } from "../core/sql.ts";
import { createCredentials, type Credential, type Watch } from "./credentials.ts";
import { readEvents } from "./read-events.ts";

/** Carries committed events to this server's live readers. Disposing it ends their streams. */
export interface Feed extends AsyncDisposable {
  /** Tells every server that a workspace's log has grown. */
  announce: (workspaceId: WorkspaceId) => void;
  /** Calls `listener` with the id of each workspace that any server announces. */
  onAnnounce: (listener: (workspaceId: string) => void) => Unsubscribe;
  /**
   * Yields each event after `after` once, in order, and "live" whenever it has caught up. `head`
   * is a position that the log is known to have reached. A `nudge` of `person` is another "live".
   */
  follow: (
    workspaceId: WorkspaceId,
    options: {
      after: number;
      head: number;
      person?: PersonId | undefined;
      signal: AbortSignal | undefined;
    },
  ) => AsyncGenerator<WorkspaceEvent | "live", void>;
  /** Tells a stream when its session or token has ended, whichever server or command ended it. */
  watch: (credential: Credential) => Watch;
  /** How many streams this server has open. */
  countStreams: () => number;
}

interface FeedOptions {
  db: Database;
  databaseUrl: string;
  onError: (error: unknown) => void;
}

/** How far this server has read one workspace's log, on behalf of all its readers there. */
interface Tail {
  workspaceId: WorkspaceId;
  seq: number;
  state: "idle" | "reading" | "read again";
}

const CHANNEL = "taskloom_events";
const BATCH = 200;
const QUEUE_LIMIT = 1_000;
/** Notifications can be lost, and `taskloom admin` sends none. */
const POLL_MS = 3_000;
/** Nothing announces that a session has expired. */
const SWEEP_MS = 15_000;
/** With an id, what the triggers on `session` and `api_token` send. */
const REVOKED = "revoked ";

/** Has these people's browsers read their inbox again, once `db`'s transaction has committed. */
export async function nudge(
  { db, workspaceId }: { db: Transaction; workspaceId: string },
  people: Iterable<string>,
): Promise<void> {
  const payloads = Array.from(new Set(people), (person) => `${workspaceId} ${person}`);
  if (payloads.length > 0)
    await db.$executeRaw`SELECT pg_notify(${CHANNEL}, unnest(${payloads}::text[]))`;
}

/** The log is the truth: a notification only says that it is worth reading. */
export function createFeed({ db, databaseUrl, onError }: FeedOptions): Feed {
  const emitter = createEmitter<Record<string, WorkspaceEvent | { nudged: string }>>({ onError });
  const announcements = createEmitter<{ grown: string }>({ onError });
  const tails = new Map<string, Tail>();
  const credentials = createCredentials(db);
  const closing = new AbortController();

  async function* readAfter(workspaceId: WorkspaceId, seq: number): AsyncGenerator<WorkspaceEvent> {
    // The log has no gaps, so a full batch always ends at `from + BATCH`.
    for (let from = seq; ; from += BATCH) {
      const events = await readEvents(
        { db, workspaceId },
        { where: sql`e.seq > ${from}`, limit: BATCH },
      );
      yield* events;
      if (events.length < BATCH) return;
    }
  }

  async function advance(tail: Tail): Promise<void> {
    tail.state = "reading";
    try {
      for await (const event of readAfter(tail.workspaceId, tail.seq)) {
        tail.seq = event.seq;
        emitter.emit(tail.workspaceId, event);
      }
    } catch (error) {
      if (!closing.signal.aborted) onError(error);
    }
    settle(tail);
  }

  function settle(tail: Tail): void {
    if (tail.state === "read again") void advance(tail);
    else tail.state = "idle";
  }

  function wake(workspaceId: string): void {
    const tail = tails.get(workspaceId);
    if (!tail) return;
    if (emitter.listenerCount(workspaceId) === 0) tails.delete(workspaceId);
    else if (tail.state === "idle") void advance(tail);
    else tail.state = "read again";
  }

  function wakeAll(): void {
    for (const workspaceId of tails.keys()) wake(workspaceId);
  }

  function sweep(): Promise<void> {
    return credentials.sweep().catch((error: unknown) => {
      if (!closing.signal.aborted) onError(error);
    });
  }

  const channel = createChannel(databaseUrl, CHANNEL, {
    onMessage(payload) {
      if (payload.startsWith(REVOKED)) {
        credentials.revoke(payload.slice(REVOKED.length));
        return;
      }
      const [workspaceId = "", nudged] = payload.split(" ");
      if (nudged !== undefined) {
        emitter.emit(workspaceId, { nudged });
        return;
      }
      wake(workspaceId);
      announcements.emit("grown", workspaceId);
    },
    onReconnect: () => void sweep().then(wakeAll),
    onError,
  });
  const timers = [setInterval(wakeAll, POLL_MS), setInterval(() => void sweep(), SWEEP_MS)];

  return {
    announce(workspaceId) {
      wake(workspaceId);
      // After the commit and not in it: a transaction that notifies holds up all others that do.
      channel.send(workspaceId);
    },

    onAnnounce: (listener) => announcements.on("grown", listener),
    watch: credentials.watch,
    countStreams: credentials.count,

    async *follow(workspaceId, { after, head, person, signal: own }) {
      const signal = AbortSignal.any(own ? [own, closing.signal] : [closing.signal]);
      let seq = after;
      while (!signal.aborted) {
        // Listen first, then replay, then drop what both delivered: no moment is left uncovered.
        using queue = emitter.events(workspaceId, { signal, limit: QUEUE_LIMIT });
        if (!tails.has(workspaceId))
          tails.set(workspaceId, { workspaceId, seq: head, state: "idle" });
        for await (const event of readAfter(workspaceId, seq)) {
          seq = event.seq;
          yield event;
        }
        yield "live";
        try {
          for await (const event of queue) {
            if ("nudged" in event) {
              if (event.nudged === person) yield "live";
            } else if (event.seq > seq) {
              seq = event.seq;
              yield event;
            }
          }
        } catch (error) {
          // A slow reader loses its queue and goes back to the log, at its own pace.
          if (!(error instanceof OverflowError)) throw error;
        }
      }
    },

    async [Symbol.asyncDispose]() {
      closing.abort();
      timers.forEach(clearInterval);
      await channel[Symbol.asyncDispose]();
    },
  };
}
