import { omit } from "@taskloom/kit";
import type { Task, TaskSummary } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { columns, instant, sql, uuids, type Sql } from "../core/sql.ts";

/**
 * A task's presenter is SQL: a page of tasks is one query that answers in the API's own shape.
 * The type of this table keeps it in step with the shared schema.
 */
const fields: Record<keyof Task, Sql> = {
  id: sql`t.id`,
  key: sql`p.key || '-' || t.number`,
  formerKeys: own(sql`SELECT keys FROM former`, sql`'[]'`),
  project: sql`p.key`,
  title: sql`t.title`,
  description: sql`t.description`,
  status: sql`s.key`,
  statusCategory: sql`s.category::text`,
  priority: sql`t.priority::text`,
  assignee: sql`coalesce(assignee.email, assignee.id::text)`,
  creator: sql`coalesce(creator.email, creator.id::text)`,
  labels: own(sql`SELECT names FROM labelled`, sql`'[]'`),
  due: sql`to_char(t.due, 'YYYY-MM-DD')`,
  recurrence: sql`t.recurrence`,
  cycle: sql`t.cycle`,
  estimate: sql`t.estimate`,
  parent: sql`CASE WHEN t.parent_id IS NOT NULL THEN ${keyOfTask(sql`t.workspace_id`, sql`t.parent_id`)} END`,
  parentId: sql`t.parent_id`,
  subtasks: sql`json_build_object('done', t.subtasks_done, 'total', t.subtasks_total)`,
  blocked: sql`t.blocked`,
  fields: own(sql`SELECT valid FROM custom`, sql`'{}'`),
  invalidFields: own(sql`SELECT invalid FROM custom`, sql`'{}'`),
  rank: sql`t.rank`,
  archived: sql`t.archived`,
  version: sql`t.version`,
  createdAt: instant(sql`t.created_at`),
  updatedAt: instant(sql`t.updated_at`),
  completedAt: instant(sql`t.completed_at`),
  trashedAt: instant(sql`t.trashed_at`),
};

/** What the task `t` has in a map from ids to JSON text. Unlike a join, this has no slow plan. */
function own(map: Sql, otherwise: Sql): Sql {
  return sql`coalesce((${map}) ->> t.id::text, ${otherwise})::json`;
}

/** The maps for `own`. One pass over each table costs less than a subquery for each task. */
function mapsIn(workspace: Sql): Sql {
  // The subquery hides how many ids there are, so a kept plan suits any number.
  const isShown = sql`x.workspace_id = ${workspace} AND x.task_id = ANY(ARRAY(SELECT id FROM shown))`;
  return sql`former AS MATERIALIZED (
    SELECT jsonb_object_agg(task_id, keys::text) AS keys FROM (
      SELECT task_id, json_agg(key ORDER BY key COLLATE "C") AS keys
      FROM task_alias x WHERE ${isShown} GROUP BY task_id
    ) each
  ), labelled AS MATERIALIZED (
    SELECT jsonb_object_agg(task_id, names::text) AS names FROM (
      SELECT task_id, json_agg(l.name ORDER BY l.name_key COLLATE "C") AS names
      FROM task_label x JOIN label l ON l.workspace_id = x.workspace_id AND l.id = x.label_id
      WHERE ${isShown} AND l.trashed_at IS NULL GROUP BY task_id
    ) each
  ), custom AS MATERIALIZED (
    SELECT jsonb_object_agg(task_id, valid::text) AS valid,
      jsonb_object_agg(task_id, invalid::text) FILTER (WHERE invalid IS NOT NULL) AS invalid
    FROM (
      SELECT task_id,
        json_object_agg(f.key, x.value ORDER BY f.position) FILTER (WHERE x.value IS NOT NULL) AS valid,
        json_object_agg(f.key, x.original ORDER BY f.position) FILTER (WHERE x.value IS NULL) AS invalid
      FROM field_value x JOIN field f ON f.workspace_id = x.workspace_id AND f.id = x.field_id
      WHERE ${isShown} AND f.trashed_at IS NULL GROUP BY task_id
    ) each
  )`;
}

/** The key of the task with this id. */
export function keyOfTask(workspaceId: Sql, id: Sql): Sql {
  return sql`(
    SELECT (SELECT key FROM project WHERE workspace_id = named.workspace_id AND id = named.project_id)
      || '-' || named.number
    FROM task named WHERE named.workspace_id = ${workspaceId} AND named.id = ${id}
  )`;
}

/** Joins the project `p` and the status `s` of the task `t`. */
export const taskJoins: Sql = sql`
  JOIN project p ON p.workspace_id = t.workspace_id AND p.id = t.project_id
  JOIN status s ON s.workspace_id = t.workspace_id AND s.id = t.status_id`;

const SHAPES: Record<"task" | "summary", Sql> = {
  task: columns(fields),
  summary: columns(omit(fields, ["description"])),
};

/**
 * Selects a `Task` or a `TaskSummary`, and the columns of `also`, for each row of `task` that `rows`
 * selects or returns. A `WHERE` or an `ORDER BY` may follow, which sees that row as `t`, and `taskJoins`.
 */
export function selectTasks(
  { workspaceId }: Pick<Scope, "workspaceId">,
  shape: keyof typeof SHAPES,
  rows: Sql,
  also?: Sql,
): Sql {
  const workspace = sql`${workspaceId}::uuid`;
  return sql`
    WITH shown AS MATERIALIZED (${rows}), ${mapsIn(workspace)}
    SELECT ${SHAPES[shape]} ${also ? sql`, ${also}` : sql``} FROM shown t ${taskJoins}
    LEFT JOIN person assignee ON assignee.workspace_id = ${workspace} AND assignee.id = t.assignee_id
    LEFT JOIN person creator ON creator.workspace_id = ${workspace} AND creator.id = t.creator_id`;
}

/** The `rows` of these tasks for a kept plan, each with its `place` among them. */
export function rowsOf(
  { workspaceId }: Pick<Scope, "workspaceId">,
  tasks: readonly { id: string }[],
): Sql {
  // The subquery hides how many ids there are, and `OFFSET 0` leaves only a look-up for each.
  return sql`
    SELECT t.*, named.place
    FROM unnest((SELECT ${uuids(tasks.map(({ id }) => id))})) WITH ORDINALITY named(id, place), LATERAL (
      SELECT * FROM task WHERE workspace_id = ${workspaceId}::uuid AND id = named.id OFFSET 0
    ) t`;
}

/** A task as events carry it. */
export function summarize(task: Task): TaskSummary {
  return omit(task, ["description"]);
}
