import { inTransaction, isRace, type Database, type Transaction } from "@taskloom/db";
import { err, retry } from "@taskloom/kit";
import {
  newId,
  type EventDraft,
  type EventSource,
  type PersonId,
  type Role,
  type WorkspaceId,
} from "@taskloom/shared";
import { Refusal } from "../core/errors.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import type { Feed } from "../events/feed.ts";
import { refreshRelatives } from "../structure/refresh-relatives.ts";
import { appendEvents, type Batch } from "./append-events.ts";

/** The person on whose behalf something is changed. */
export interface Actor {
  id: PersonId;
  ref: string;
  role: Role;
}

/** One open transaction in one workspace: all that is needed to change something. */
export interface Change extends Scope {
  now: Date;
  /** Adds an event, which is stored if and only if the change is. Imported history has its own time. */
  record: (event: EventDraft & { occurredAt?: string | undefined }) => void;
}

/** A change and who makes it. Nobody does, where a stranger fills in a public form. */
export interface Work<By extends Actor | null = Actor> extends Change {
  actor: By;
}

/** What the events of a change are stamped with. Without a command's id, one is made. */
interface Origin {
  source: EventSource;
  commandId?: string | null | undefined;
}

/** An open transaction that is not yet in a workspace, as when it is about to make one. */
export interface Unit {
  db: Transaction;
  enter: <By extends Actor | null>(
    workspaceId: WorkspaceId,
    actor: By,
    origin?: Origin,
  ) => Work<By>;
}

/** What writing needs. Without a feed, as in `taskloom admin`, servers learn of it by polling. */
export interface Store {
  db: Database;
  feed?: Pick<Feed, "announce">;
}

/**
 * The one write path. Runs `change` in a transaction, appends the events that it recorded, and
 * wakes their readers. A failure leaves nothing behind.
 *
 * Operations check and then write. One that loses a race between the two is run again, and its
 * check then sees the winner and refuses in the proper words.
 */
export async function commit<T>(
  { db, feed }: Store,
  given: Origin,
  change: (unit: Unit) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const usual = { ...given, commandId: given.commandId ?? newId() };

  async function once(): Promise<Outcome<T>> {
    const now = new Date();
    const batches: Batch[] = [];

    const outcome = await inTransaction(db, async (tx) => {
      const enter: Unit["enter"] = (workspaceId, actor, origin) => {
        const { source, commandId } = { ...usual, ...origin };
        const events: EventDraft[] = [];
        const actorId = actor?.id ?? null;
        batches.push({ workspaceId, actorId, source, commandId: commandId ?? newId(), events });
        return { db: tx, workspaceId, actor, now, record: (event) => events.push(event) };
      };
      const result = await change({ db: tx, enter });
      // Throwing is the only way to make Prisma roll back.
      if (!result.ok) throw new Refusal(result.error);
      for (const [workspaceId, own] of byWorkspace(batches)) {
        // These come last, since they show tasks as all the batches have left them.
        const refreshes: Batch[] = [];
        for (const batch of own) {
          const events = await refreshRelatives({ db: tx, workspaceId }, batch.events);
          refreshes.push({ ...batch, events });
        }
        await appendEvents(tx, { workspaceId, now }, [...own, ...refreshes]);
      }
      return result;
    });

    for (const workspaceId of byWorkspace(batches).keys()) feed?.announce(workspaceId);
    return outcome;
  }

  try {
    return await retry(once, { attempts: 5, baseDelayMs: 10, shouldRetry: isRace });
  } catch (error) {
    if (error instanceof Refusal) return err(error.failure);
    throw error;
  }
}

function byWorkspace(batches: readonly Batch[]): Map<WorkspaceId, Batch[]> {
  const filled = batches.filter(({ events }) => events.length > 0);
  return Map.groupBy(filled, ({ workspaceId }) => workspaceId);
}
