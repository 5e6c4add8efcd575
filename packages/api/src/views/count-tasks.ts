import { ok } from "@taskloom/kit";
import {
  OPEN_CATEGORIES,
  type CountTasks,
  type TaskCounts,
  type TaskGrouping,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { among, personRefOf, sql, type Sql } from "../core/sql.ts";
import { taskJoins } from "../tasks/present.ts";
import { compileScope } from "./scope-sql.ts";

/** A group's value, from `tally t`: tasks that share everything here are counted first. */
const GROUP_VALUES: Record<Exclude<TaskGrouping, "label">, Sql> = {
  project: sql`p.key`,
  status: sql`s.key`,
  category: sql`s.category::text`,
  priority: sql`t.priority::text`,
  assignee: personRefOf(sql`t`, sql`assignee_id`),
};

/** How many tasks a view has: open, done, overdue and in each group. It reads them all, once. */
export async function countTasks(scope: Scope, input: CountTasks): Promise<Outcome<TaskCounts>> {
  const compiled = await compileScope(scope, input);
  if (!compiled.ok) return compiled;
  const where = sql`${compiled.value.where} AND ${among(sql`t.project_id`, compiled.value.projects)}`;
  const open = sql`s.category::text = ANY(${OPEN_CATEGORIES})`;

  const [counts] = await scope.db.$queryRaw<[Omit<TaskCounts, "seq"> & { seq: bigint }]>`
    WITH tally AS (
      SELECT t.workspace_id, t.project_id, t.status_id, t.priority, t.assignee_id,
        count(*) AS tasks, count(*) FILTER (WHERE t.due < ${input.today}::date) AS late
      FROM task t WHERE ${where} GROUP BY 1, 2, 3, 4, 5
    )
    SELECT
      coalesce(sum(tasks), 0)::int AS total,
      coalesce(sum(tasks) FILTER (WHERE ${open}), 0)::int AS open,
      coalesce(sum(tasks) FILTER (WHERE s.category = 'completed'), 0)::int AS done,
      coalesce(sum(late) FILTER (WHERE ${open}), 0)::int AS overdue,
      (SELECT coalesce(json_agg(g), '[]') FROM (${groups(input.groupBy, where)}) g) AS groups,
      (SELECT seq FROM event_log WHERE workspace_id = ${scope.workspaceId}::uuid) AS seq
    FROM tally t ${taskJoins}`;
  return ok({ ...counts, seq: Number(counts.seq) });
}

function groups(groupBy: TaskGrouping | undefined, where: Sql): Sql {
  if (groupBy === undefined) return sql`SELECT WHERE false`;
  if (groupBy !== "label") {
    return sql`
      SELECT ${GROUP_VALUES[groupBy]} AS value, sum(tasks)::int AS count
      FROM tally t ${taskJoins} GROUP BY 1`;
  }
  return sql`
    SELECT l.name AS value, count(*)::int AS count FROM task t
    LEFT JOIN (
      task_label tl
      JOIN label l ON l.workspace_id = tl.workspace_id AND l.id = tl.label_id AND l.trashed_at IS NULL
    ) ON tl.workspace_id = t.workspace_id AND tl.task_id = t.id
    WHERE ${where} GROUP BY 1`;
}
