import { newId } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { nudge } from "../events/feed.ts";
import type { JobSettings } from "../jobs/define.ts";
import { mailSoon } from "./mail.ts";
import type { News } from "./rules.ts";

/** One statement cannot change a row twice, so news on one topic is merged first. */
function merged(news: readonly News[]): News[] {
  const byTopic = new Map<string, News>();
  for (const item of news) {
    const key = `${item.personId} ${item.taskId} ${item.topic}`;
    byTopic.set(key, { ...item, changes: [...(byTopic.get(key)?.changes ?? []), ...item.changes] });
  }
  return [...byTopic.values()];
}

/**
 * Puts news into inboxes, and has it mailed. A notification on the same topic comes back to the
 * top, unread, but for a reminder, which is given once.
 */
export async function notify(
  scope: Scope & { settings: JobSettings },
  news: readonly News[],
): Promise<void> {
  if (news.length === 0) return;
  const { db, workspaceId, settings } = scope;
  const rows = merged(news).map((item) => ({ ...item, id: newId() }));
  // The task or the comment may have been deleted for good since the event.
  const told = await db.$queryRaw<{ personId: string }[]>`
    WITH told AS (
      INSERT INTO notification AS old
        (workspace_id, id, person_id, task_id, topic, kind, comment_id, actor, changes, notified_at, mail_due)
      SELECT t.workspace_id, n.id, "personId", t.id, topic, kind, c.id, actor, changes, now(),
        ${settings.mail !== undefined}
      FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) AS n(
        id uuid, "personId" uuid, "taskId" uuid, topic text, kind notification_kind,
        "commentId" uuid, actor text, changes text[]
      )
      JOIN task t ON t.workspace_id = ${workspaceId}::uuid AND t.id = "taskId"
      LEFT JOIN comment c ON c.workspace_id = t.workspace_id AND c.id = "commentId"
      WHERE c.id IS NOT DISTINCT FROM "commentId"
      ON CONFLICT (workspace_id, task_id, person_id, topic) DO UPDATE SET
        kind = excluded.kind, actor = excluded.actor, notified_at = excluded.notified_at,
        read = false, mail_due = excluded.mail_due,
        changes = ARRAY(
          SELECT DISTINCT unnest(excluded.changes || CASE WHEN NOT old.read THEN old.changes END)
        )
      WHERE old.kind <> 'due'
      RETURNING person_id
    )
    SELECT DISTINCT person_id AS "personId" FROM told`;

  const people = told.map(({ personId }) => personId);
  await nudge(scope, people);
  if (settings.mail) for (const personId of people) await mailSoon(db, { workspaceId, personId });
}
