import { sendAhead, type Transaction } from "@taskloom/db";
import type { EventDraft, EventSource, PersonId, WorkspaceId } from "@taskloom/shared";
import { sql } from "../core/sql.ts";

/** The events that one command recorded in one workspace. */
export interface Batch {
  workspaceId: WorkspaceId;
  actorId: PersonId | null;
  source: EventSource;
  commandId: string;
  events: EventDraft[];
}

/**
 * Numbers events and stores them. The counter's row stays locked until the commit, so `seq` has
 * no gaps and follows commit order. Call it last: the commit then goes out right behind it, and
 * the lock waits for neither this process nor the network.
 */
export async function appendEvents(
  db: Transaction,
  { workspaceId, now }: { workspaceId: WorkspaceId; now: Date },
  batches: readonly Batch[],
): Promise<void> {
  const drafts = batches.flatMap(({ events, actorId, source, commandId }) =>
    events.map((event) => ({ ...event, actorId, source, commandId })),
  );
  await sendAhead(
    db,
    sql`
    WITH head AS (
      UPDATE event_log SET seq = seq + ${drafts.length}
      WHERE workspace_id = ${workspaceId}::uuid
      RETURNING seq - ${drafts.length} AS seq
    )
    INSERT INTO event
      (workspace_id, seq, type, at, occurred_at, actor_id, source, command_id, task_id, data)
    SELECT ${workspaceId}::uuid, head.seq + position, draft->>'type', clock_timestamp(),
      coalesce((draft->>'occurredAt')::timestamptz, ${now}::timestamptz), (draft->>'actorId')::uuid,
      draft->>'source', draft->>'commandId', (draft#>>'{data,task,id}')::uuid, draft->'data'
    FROM head,
      jsonb_array_elements(${JSON.stringify(drafts)}::jsonb) WITH ORDINALITY AS drafts(draft, position)`,
  );
}
