import type { TaskSummary } from "@taskloom/shared";
import { sql, type Sql } from "../core/sql.ts";
import { keyOfTask, selectTasks } from "../tasks/present.ts";
import type { Change } from "../write/work.ts";

type Released = TaskSummary & { was: Pick<TaskSummary, "parent" | "parentId"> };

/** Makes top-level tasks of the sub-tasks that outlive the tasks whose ids `doomed` selects. */
export async function releaseSubtasks(
  { db, workspaceId, now, record }: Change,
  doomed: Sql,
): Promise<void> {
  const workspace = sql`${workspaceId}::uuid`;
  const updated = sql`
    UPDATE task t SET parent_id = NULL, version = t.version + 1, updated_at = ${now}::timestamptz
    FROM (${doomed}) gone
    WHERE t.workspace_id = ${workspace} AND t.parent_id = gone.id
      AND NOT EXISTS (SELECT FROM (${doomed}) too WHERE too.id = t.id)
    RETURNING t.*, gone.id AS gone_id`;
  const was = sql`
    json_build_object('parent', ${keyOfTask(workspace, sql`t.gone_id`)}, 'parentId', t.gone_id) AS was`;
  const released = await db.$queryRaw<Released[]>`
    ${selectTasks({ workspaceId }, "summary", updated, was)} ORDER BY t.id`;
  const after = { parent: null, parentId: null };
  for (const { was: before, ...task } of released) {
    record({ type: "task.updated", data: { task, before, after, units: {} } });
  }
}
