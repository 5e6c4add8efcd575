import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";

const BLANK = JSON.stringify({ title: "", fields: {}, invalidFields: {} });

/** Blanks the tasks whose ids `doomed` selects where they are the far end of a link. */
export async function forgetLinked({ db, workspaceId }: Scope, doomed: Sql): Promise<void> {
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  // Each link is recorded at both ends, so a task's own events say which others mention it.
  await db.$executeRaw`
    WITH mentions AS (
      SELECT DISTINCT task_id::text AS gone, (data#>>'{other,id}')::uuid AS other FROM event
      WHERE ${here} AND task_id IN (${doomed}) AND type IN ('task.linked', 'task.unlinked')
    ), events AS (
      UPDATE event SET data = jsonb_set(data, '{other}', data->'other' || ${BLANK}::jsonb)
      FROM mentions WHERE ${here} AND task_id = mentions.other AND data#>>'{other,id}' = gone
    )
    UPDATE command SET result = NULL
    WHERE ${here} AND result->'other' IS NOT NULL AND (
      result#>>'{task,id}' IN (SELECT id::text FROM (${doomed}) doomed)
      OR result#>>'{other,id}' IN (SELECT id::text FROM (${doomed}) doomed)
    )`;
}
