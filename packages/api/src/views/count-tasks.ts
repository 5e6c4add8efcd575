import { map, ok } from "@taskloom/kit";
import {
  isCustomField,
  LIMITS,
  OPEN_CATEGORIES,
  today,
  type BuiltInGrouping,
  type CountTasks,
  type TaskCounts,
  type TaskGrouping,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { among, personRefOf, sql, type Sql } from "../core/sql.ts";
import type { ReaderScope } from "../filters/vocabulary.ts";
import { taskJoins } from "../tasks/present.ts";
import { compileScope, findFields, type CompiledScope } from "./scope-sql.ts";

/** A group's value, from `tally t`: tasks that share everything here are counted first. */
const GROUP_VALUES: Record<Exclude<BuiltInGrouping, "label">, Sql> = {
  project: sql`p.key`,
  status: sql`s.key`,
  category: sql`s.category::text`,
  priority: sql`t.priority::text`,
  cycle: sql`t.cycle`,
  assignee: personRefOf(sql`t`, sql`assignee_id`),
};

type Row = Omit<TaskCounts, "seq" | "moreGroups"> & { seq: bigint };

/** How many tasks a view has: open, done, overdue and in each group. It reads them all, once. */
export async function countTasks(
  scope: ReaderScope,
  input: CountTasks,
): Promise<Outcome<TaskCounts>> {
  const compiled = await compileScope(scope, input, "count");
  if (!compiled.ok) return compiled;
  const grouped = groups(input.groupBy, compiled.value);
  if (!grouped.ok) return grouped;
  const day = input.today ?? today(new Date(), input.timeZone);
  const open = sql`s.category::text = ANY(${OPEN_CATEGORIES})`;

  const [counts] = await scope.db.$queryRaw<[Row]>`
    WITH tally AS (
      SELECT t.workspace_id, t.project_id, t.status_id, t.priority, t.assignee_id, t.cycle,
        count(*) AS tasks, count(*) FILTER (WHERE t.due < ${day}::date) AS late
      FROM ${compiled.value.tasks} GROUP BY 1, 2, 3, 4, 5, 6
    )
    SELECT
      coalesce(sum(tasks), 0)::int AS total,
      coalesce(sum(tasks) FILTER (WHERE ${open}), 0)::int AS open,
      coalesce(sum(tasks) FILTER (WHERE s.category = 'completed'), 0)::int AS done,
      coalesce(sum(late) FILTER (WHERE ${open}), 0)::int AS overdue,
      (
        SELECT coalesce(json_agg(g), '[]')
        FROM (${grouped.value} ORDER BY 2 DESC, 1 LIMIT ${LIMITS.groups + 1}) g
      ) AS groups,
      (SELECT seq FROM event_log WHERE workspace_id = ${scope.workspaceId}::uuid) AS seq
    FROM tally t ${taskJoins}`;
  return ok({
    ...counts,
    groups: counts.groups.slice(0, LIMITS.groups),
    moreGroups: counts.groups.length > LIMITS.groups,
    seq: Number(counts.seq),
  });
}

/** Whether a count asks no index first, and so is one statement. */
export function isPlainCount({ q, within, group, groupBy }: CountTasks): boolean {
  const unfiltered = q === "" && within.length === 0;
  return (
    unfiltered && !isCustomField(groupBy ?? "") && (group === undefined || group.by === "status")
  );
}

/** Selects the `value` and the `count` of each group. */
function groups(by: TaskGrouping | undefined, { tasks, projects }: CompiledScope): Outcome<Sql> {
  if (by === undefined) return ok(sql`SELECT NULL AS value, 0 AS count WHERE false`);
  const matching = sql`(SELECT t.workspace_id, t.id FROM ${tasks}) t`;
  if (isCustomField(by)) {
    // In lax mode, `$[*]` is each item of a list, and any other value itself.
    return map(
      findFields(projects, by, "groupBy"),
      (fields) => sql`
        SELECT item AS value, sum(tasks)::int AS count FROM (
          SELECT v.value, count(*) AS tasks FROM ${matching}
          LEFT JOIN field_value v
            ON v.workspace_id = t.workspace_id AND v.task_id = t.id AND ${among(sql`v.field_id`, fields)}
          GROUP BY 1
        ) held LEFT JOIN jsonb_path_query(held.value, 'lax $[*]') item ON true
        GROUP BY 1`,
    );
  }
  if (by !== "label") {
    return ok(sql`
      SELECT ${GROUP_VALUES[by]} AS value, sum(tasks)::int AS count
      FROM tally t ${taskJoins} GROUP BY 1`);
  }
  return ok(sql`
    SELECT l.name AS value, count(*)::int AS count FROM ${matching}
    LEFT JOIN (
      task_label tl
      JOIN label l ON l.workspace_id = tl.workspace_id AND l.id = tl.label_id AND l.trashed_at IS NULL
    ) ON tl.workspace_id = t.workspace_id AND tl.task_id = t.id
    GROUP BY 1`);
}
