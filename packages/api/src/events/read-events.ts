import { queryPrepared } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { WorkspaceEvent } from "@taskloom/shared";
import { compiled } from "../core/compiled.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { columns, instant, personRefOf, sql, type Sql } from "../core/sql.ts";

/** The end of a workspace's log. */
export interface Head {
  epoch: string;
  seq: number;
}

const StoredEvent = compiled(WorkspaceEvent);

const envelope = columns({
  seq: sql`e.seq::float8`,
  type: sql`e.type`,
  at: instant(sql`e.at`),
  occurredAt: instant(sql`e.occurred_at`),
  actor: personRefOf(sql`e`, sql`actor_id`),
  source: sql`e.source`,
  commandId: sql`e.command_id`,
  data: sql`e.data`,
} satisfies Record<keyof WorkspaceEvent, Sql>);

/** The events `e` that pass `where`, oldest first unless told otherwise. */
export async function readEvents(
  { db, workspaceId }: Scope,
  { where, limit, newestFirst = false }: { where: Sql; limit: number; newestFirst?: boolean },
): Promise<WorkspaceEvent[]> {
  const rows = await queryPrepared<object[]>(
    db,
    sql`
    SELECT ${envelope} FROM event e WHERE e.workspace_id = ${workspaceId}::uuid AND ${where}
    ORDER BY e.seq ${newestFirst ? sql`DESC` : sql`ASC`} LIMIT ${limit}`,
    { keepPlan: false },
  );
  return rows.map((row) => StoredEvent.parse(row));
}

/** Where the log stands now. */
export async function readHead({ db, workspaceId }: Scope): Promise<Head> {
  const { epoch, seq } = await db.eventLog.findUniqueOrThrow({ where: { workspaceId } });
  return { epoch, seq: Number(seq) };
}

/** The head, if a reader at `cursor` can go on from there. */
export async function checkCursor(
  scope: Scope,
  cursor: { after: number; epoch?: string | undefined },
): Promise<Outcome<Head>> {
  const head = await readHead(scope);
  if (cursor.after > head.seq || (cursor.epoch ?? head.epoch) !== head.epoch) {
    return refuse(
      "resync",
      "This position is not in the event log. Load the data again, and go on from its seq.",
    );
  }
  return ok(head);
}
