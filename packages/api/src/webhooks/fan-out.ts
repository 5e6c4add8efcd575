import {
  eventsMatching,
  newId,
  privateTo,
  type EventType,
  type WorkspaceEvent,
} from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { defineReader } from "../jobs/define.ts";
import { wakeWebhook } from "./deliver.ts";

/** A receiver's answer may quote text that has now been deleted for good. */
async function forgetResponses(
  { db, workspaceId }: Scope,
  events: WorkspaceEvent[],
): Promise<void> {
  const has = (type: EventType): boolean => events.some((event) => event.type === type);
  if (!has("trash.emptied") && !has("comment.deleted")) return;
  const type = has("trash.emptied") ? {} : { startsWith: "comment." };
  await db.delivery.updateMany({
    where: { workspaceId, type, response: { not: null } },
    data: { response: null },
  });
}

/** Makes a delivery of each event for each webhook that asks for it. */
export const webhookReader = defineReader({
  name: "webhooks",
  where: sql`EXISTS (SELECT FROM webhook w WHERE w.workspace_id = e.workspace_id)`,
  async handle(events, scope) {
    const { db, workspaceId } = scope;
    await forgetResponses(scope, events);
    // The lock makes whoever is turning one off wait, and then give up these deliveries too.
    const webhooks = await db.$queryRaw<{ id: string; patterns: string[]; afterSeq: number }[]>`
      SELECT id, events AS patterns, after_seq::float8 AS "afterSeq" FROM webhook
      WHERE workspace_id = ${workspaceId}::uuid AND enabled FOR SHARE`;
    const shared = events.filter((event) => privateTo(event) === null);

    for (const { id: webhookId, patterns, afterSeq } of webhooks) {
      const types = new Set<EventType>(eventsMatching(patterns));
      const messages = shared
        .filter(({ seq, type }) => seq > afterSeq && types.has(type))
        .map(({ seq, type }) => ({ id: newId(), seq, type }));
      if (messages.length === 0) continue;
      await db.$executeRaw`
        INSERT INTO delivery (workspace_id, webhook_id, id, seq, type, created_at, next_attempt_at)
        SELECT ${workspaceId}::uuid, ${webhookId}::uuid, id, seq, type, now(), now()
        FROM jsonb_to_recordset(${JSON.stringify(messages)}::jsonb) AS m(id uuid, seq bigint, type text)`;
      await wakeWebhook(db, { workspaceId, webhookId });
    }
  },
});
