import { ok, throttle } from "@taskloom/kit";
import type { WorkspaceId } from "@taskloom/shared";
import { and, sql } from "../core/sql.ts";
import { readEvents } from "../events/read-events.ts";
import { commit } from "../write/work.ts";
import type { JobServices, Reader } from "./define.ts";
import { POLL_MS, startLoop } from "./loop.ts";

const BATCH = 500;
/** However fast people write, readers look this often at most, and take it all in one batch. */
const GATHER_MS = 250;

/** A reader that has not reached the end of a workspace's log. */
interface Lag {
  workspaceId: WorkspaceId;
  name: string;
  head: number;
}

/** The readers that are behind, in `workspaceIds` or else anywhere. */
export function findLags(
  db: JobServices["db"],
  readers: readonly Reader[],
  workspaceIds?: string[],
): Promise<Lag[]> {
  return db.$queryRaw`
    SELECT log.workspace_id AS "workspaceId", name, log.seq::float8 AS head
    FROM event_log log CROSS JOIN unnest(${readers.map(({ name }) => name)}::text[]) AS name
    LEFT JOIN reader_cursor c ON c.workspace_id = log.workspace_id AND c.reader = name
    WHERE log.seq > coalesce(c.seq, 0)
      AND ${workspaceIds ? sql`log.workspace_id = ANY(${workspaceIds}::uuid[])` : sql`true`}`;
}

/** Handles one batch and moves the cursor, in one transaction. Says whether more is left. */
async function readBatch(services: JobServices, reader: Reader, lag: Lag): Promise<boolean> {
  const { workspaceId, head } = lag;
  const outcome = await commit(services, { source: "admin" }, async ({ db, enter }) => {
    // Locks the cursor: a second server waits here, and then finds it moved.
    const [{ from }] = await db.$queryRaw<[{ from: number }]>`
      INSERT INTO reader_cursor (workspace_id, reader, seq)
      VALUES (${workspaceId}::uuid, ${reader.name}, 0)
      ON CONFLICT (workspace_id, reader) DO UPDATE SET seq = reader_cursor.seq
      RETURNING seq::float8 AS "from"`;
    const to = Math.min(head, from + BATCH);
    if (to <= from) return ok(false);

    const where = and([
      sql`e.seq > ${from} AND e.seq <= ${to}`,
      reader.types ? sql`e.type = ANY(${reader.types})` : sql`true`,
      sql`(${reader.where ?? sql`true`})`,
    ]);
    const events = await readEvents({ db, workspaceId }, { where, limit: BATCH });
    if (events.length > 0) {
      await reader.handle(events, {
        db,
        workspaceId,
        settings: services.settings,
        enter: (source) => enter(workspaceId, null, { source }),
      });
    }
    await db.readerCursor.updateMany({
      where: { workspaceId, reader: reader.name },
      data: { seq: to },
    });
    return ok(to < head);
  });
  return outcome.ok && outcome.value;
}

/** Keeps every reader at the end of every log, until `signal` aborts. */
export async function runReaders(
  services: JobServices,
  readers: readonly Reader[],
  { signal, onError }: { signal: AbortSignal; onError: (error: unknown) => void },
): Promise<void> {
  const grown = new Set<string>();
  /** A reader that threw stays at its batch until the next poll, and holds up no other. */
  const failed = new Set<string>();
  let pollAt = 0;

  async function pass(): Promise<number> {
    const isPoll = Date.now() >= pollAt;
    if (isPoll) {
      pollAt = Date.now() + POLL_MS;
      failed.clear();
    }
    const workspaceIds = isPoll ? undefined : [...grown];
    grown.clear();

    // One batch each, so that one workspace's import does not keep the others waiting.
    for (const lag of await findLags(services.db, readers, workspaceIds)) {
      const reader = readers.find(({ name }) => name === lag.name);
      const key = `${lag.workspaceId} ${lag.name}`;
      if (!reader || failed.has(key) || signal.aborted) continue;
      try {
        if (await readBatch(services, reader, lag)) {
          grown.add(lag.workspaceId);
          loop.wake();
        }
      } catch (cause) {
        failed.add(key);
        onError(new Error(`The reader "${lag.name}" failed, and will try again`, { cause }));
      }
    }
    return Math.max(0, pollAt - Date.now());
  }

  const loop = startLoop(pass, { signal, onError });
  const wake = throttle(loop.wake, GATHER_MS);
  const unsubscribe = services.feed.onAnnounce((workspaceId) => {
    grown.add(workspaceId);
    wake();
  });
  await loop.ended;
  unsubscribe();
  wake.cancel();
}
