import type { Transaction } from "@taskloom/db";
import type { EventDraft, EventSource, PersonId, WorkspaceId } from "@taskloom/shared";

/** The events that one command recorded in one workspace. */
export interface Batch {
  workspaceId: WorkspaceId;
  actorId: PersonId | null;
  source: EventSource;
  commandId: string;
  now: Date;
  events: EventDraft[];
}

/**
 * Numbers events and stores them. The counter's row stays locked until the commit, so `seq` has
 * no gaps and follows commit order. Call it last, to keep that lock short.
 */
export async function appendEvents(db: Transaction, batch: Batch): Promise<void> {
  const { workspaceId, actorId, source, commandId, now, events } = batch;
  if (events.length === 0) return;
  await db.$executeRaw`
    WITH head AS (
      UPDATE event_log SET seq = seq + ${events.length}
      WHERE workspace_id = ${workspaceId}::uuid
      RETURNING seq - ${events.length} AS seq
    )
    INSERT INTO event
      (workspace_id, seq, type, at, occurred_at, actor_id, source, command_id, task_id, data)
    SELECT ${workspaceId}::uuid, head.seq + draft.position, draft.event->>'type',
      clock_timestamp(), coalesce((draft.event->>'occurredAt')::timestamptz, ${now}::timestamptz),
      ${actorId}::uuid, ${source}, ${commandId},
      (draft.event#>>'{data,task,id}')::uuid, draft.event->'data'
    FROM head,
      jsonb_array_elements(${JSON.stringify(events)}::jsonb) WITH ORDINALITY AS draft(event, position)`;
}
