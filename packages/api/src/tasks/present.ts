import { omit } from "@taskloom/kit";
import type { Task, TaskSummary } from "@taskloom/shared";
import { columns, instant, personRefOf, sql, type Sql } from "../core/sql.ts";

/**
 * A task's presenter is SQL: a page of tasks is one query that answers in the API's own shape.
 * The type of this table keeps it in step with the shared schema.
 */
const fields: Record<keyof Task, Sql> = {
  id: sql`t.id`,
  key: sql`p.key || '-' || t.number`,
  formerKeys: sql`ARRAY(
    SELECT a.key FROM task_alias a WHERE a.workspace_id = t.workspace_id AND a.task_id = t.id
    ORDER BY a.key COLLATE "C"
  )`,
  project: sql`p.key`,
  title: sql`t.title`,
  description: sql`t.description`,
  status: sql`s.key`,
  statusCategory: sql`s.category::text`,
  priority: sql`t.priority::text`,
  assignee: personRefOf(sql`t`, sql`assignee_id`),
  creator: personRefOf(sql`t`, sql`creator_id`),
  labels: labelsIn(sql`t.workspace_id`),
  due: sql`to_char(t.due, 'YYYY-MM-DD')`,
  recurrence: sql`t.recurrence`,
  cycle: sql`t.cycle`,
  estimate: sql`t.estimate`,
  parent: sql`CASE WHEN t.parent_id IS NOT NULL THEN ${keyOfTask(sql`t.workspace_id`, sql`t.parent_id`)} END`,
  parentId: sql`t.parent_id`,
  subtasks: sql`json_build_object('done', t.subtasks_done, 'total', t.subtasks_total)`,
  blocked: sql`t.blocked`,
  fields: sql`coalesce(custom.valid, '{}')`,
  invalidFields: sql`coalesce(custom.invalid, '{}')`,
  rank: sql`t.rank`,
  archived: sql`t.archived`,
  version: sql`t.version`,
  createdAt: instant(sql`t.created_at`),
  updatedAt: instant(sql`t.updated_at`),
  completedAt: instant(sql`t.completed_at`),
  trashedAt: instant(sql`t.trashed_at`),
};

function labelsIn(workspaceId: Sql): Sql {
  return sql`ARRAY(
    SELECT l.name FROM task_label tl
    JOIN label l ON l.workspace_id = tl.workspace_id AND l.id = tl.label_id
    WHERE tl.workspace_id = ${workspaceId} AND tl.task_id = t.id AND l.trashed_at IS NULL
    ORDER BY l.name_key COLLATE "C"
  )`;
}

/** One pass over the task's custom values, for those that fit and those that do not. */
function valuesIn(workspaceId: Sql): Sql {
  return sql`CROSS JOIN LATERAL (
    SELECT json_object_agg(f.key, v.value ORDER BY f.position) FILTER (WHERE v.value IS NOT NULL) AS valid,
      json_object_agg(f.key, v.original ORDER BY f.position) FILTER (WHERE v.value IS NULL) AS invalid
    FROM field_value v JOIN field f ON f.workspace_id = v.workspace_id AND f.id = v.field_id
    WHERE v.workspace_id = ${workspaceId} AND v.task_id = t.id AND f.trashed_at IS NULL
  ) custom`;
}

/** The key of the task with this id. */
export function keyOfTask(workspaceId: Sql, id: Sql): Sql {
  return sql`(
    SELECT (SELECT key FROM project WHERE workspace_id = named.workspace_id AND id = named.project_id)
      || '-' || named.number
    FROM task named WHERE named.workspace_id = ${workspaceId} AND named.id = ${id}
  )`;
}

/** Selects a `Task` from `t` and `presentJoins`. */
export const taskColumns: Sql = columns(fields);

/** Selects a `TaskSummary` from `t` and `presentJoins`. */
export const summaryColumns: Sql = columns(omit(fields, ["description"]));

/** Joins the project `p` and the status `s` of the task `t`. */
export const taskJoins: Sql = sql`
  JOIN project p ON p.workspace_id = t.workspace_id AND p.id = t.project_id
  JOIN status s ON s.workspace_id = t.workspace_id AND s.id = t.status_id`;

/** `taskJoins`, and the task's custom values. */
export const presentJoins: Sql = sql`${taskJoins} ${valuesIn(sql`t.workspace_id`)}`;

/**
 * `summaryColumns` and `presentJoins` for many tasks of one workspace. Told that it is one,
 * PostgreSQL reads its people, labels and fields once, and not for each task.
 */
export function summariesIn(workspaceId: Sql): { columns: Sql; joins: Sql } {
  return {
    columns: columns({
      ...omit(fields, ["description"]),
      assignee: sql`coalesce(assignee.email, assignee.id::text)`,
      creator: sql`coalesce(creator.email, creator.id::text)`,
      labels: labelsIn(workspaceId),
    }),
    joins: sql`${taskJoins}
      LEFT JOIN person assignee ON assignee.workspace_id = ${workspaceId} AND assignee.id = t.assignee_id
      LEFT JOIN person creator ON creator.workspace_id = ${workspaceId} AND creator.id = t.creator_id
      ${valuesIn(workspaceId)}`,
  };
}

/** A task as events carry it. */
export function summarize(task: Task): TaskSummary {
  return omit(task, ["description"]);
}
