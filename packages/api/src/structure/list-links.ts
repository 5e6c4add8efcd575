import { ok } from "@taskloom/kit";
import { INVERSE_LINK, type GetTask, type LinkList, type TaskSummary } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { findTask } from "../tasks/find-task.ts";
import { selectTasks } from "../tasks/present.ts";
import type { Edge } from "./find-loop.ts";

type Row = TaskSummary & { kind: Edge["kind"]; outgoing: boolean };

/** A task's links, whichever end made them. Those into a project in the trash are hidden with it. */
export async function listLinks(scope: Scope, input: GetTask): Promise<Outcome<LinkList>> {
  const task = await findTask(scope, input.task, input);
  if (!task.ok) return task;
  const here = sql`workspace_id = ${scope.workspaceId}::uuid`;
  const linked = sql`
    SELECT t.*, link.kind, link.outgoing FROM (
      SELECT kind, true AS outgoing, to_id AS id FROM task_link
      WHERE ${here} AND from_id = ${task.value.id}::uuid
      UNION ALL
      SELECT kind, false, from_id FROM task_link WHERE ${here} AND to_id = ${task.value.id}::uuid
    ) link
    JOIN task t ON t.${here} AND t.id = link.id`;
  const rows = await scope.db.$queryRaw<Row[]>`
    ${selectTasks(scope, "summary", linked, sql`t.kind::text, t.outgoing`)}
    WHERE p.trashed_at IS NULL ORDER BY t.kind, t.created_at, t.id, t.outgoing`;
  return ok({
    items: rows.map(({ kind, outgoing, ...other }) => ({
      type: outgoing ? kind : INVERSE_LINK[kind],
      other,
    })),
  });
}
