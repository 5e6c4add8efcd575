import { Prisma } from "@taskloom/db";
import {
  OPEN_CATEGORIES,
  type EventDraft,
  type StatusCategory,
  type TaskSummary,
} from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import { selectTasks } from "../tasks/present.ts";
import { lockGraph } from "./lock-graph.ts";

/** The ids that one command's events give reason to look at. */
type Causes = {
  /** Tasks whose own sub-tasks changed. */
  tasks: string[];
  /** Tasks that opened or closed, and so may have blocked or freed others. */
  blockers: string[];
  /** Tasks with a new key, which their sub-tasks show. */
  moved: string[];
  /** Projects that went to the trash or came back. */
  projects: string[];
};

/**
 * Brings up to date what tasks show of the tasks that `events` changed, and gives an event for
 * each. It runs once at the end of every command, so no operation can forget it, and a bulk edit
 * counts a parent's sub-tasks once. Most commands need no query at all.
 */
export async function refreshRelatives(
  scope: Scope,
  events: readonly EventDraft[],
): Promise<EventDraft[]> {
  const causes = causesOf(events);
  if (Object.values(causes).every(({ length }) => length === 0)) return [];
  const ids = await lockRelatives(scope, causes);
  const tasks = ids.length > 0 ? await recountTasks(scope, ids, causes.moved) : [];
  return tasks.map((task) => ({ type: "task.refreshed", data: { task } }));
}

/**
 * Works out again what tasks show of others, and gives those that changed. They must be locked
 * already, so that of two racing commands the later counts what the earlier did.
 */
export function recountTasks(
  scope: Scope,
  ids: readonly string[],
  moved: readonly string[] = [],
): Promise<TaskSummary[]> {
  // A planner that takes the workspace for small would scan it for each task. So blockers and
  // statuses are scalar subqueries, which it cannot reorder, and the counts are made once.
  const changed = sql`
    WITH counted AS MATERIALIZED (
      SELECT t.id, progress.*, EXISTS (
        SELECT FROM task_link l
        WHERE l.workspace_id = t.workspace_id AND l.to_id = t.id AND l.kind = 'blocks' AND (
          SELECT ${counts(OPEN_CATEGORIES)} FROM task r
          WHERE r.workspace_id = l.workspace_id AND r.id = l.from_id
        )
      ) AS blocked
      FROM task t, LATERAL (
        SELECT count(*) FILTER (WHERE ${counts(["completed"])}) AS done, count(*) AS total
        FROM task r WHERE r.workspace_id = t.workspace_id AND r.parent_id = t.id
          AND ${counts([...OPEN_CATEGORIES, "completed"])}
      ) progress
      WHERE t.workspace_id = ${scope.workspaceId}::uuid AND t.id = ANY(${ids}::uuid[])
    )
    UPDATE task t
    SET subtasks_done = c.done, subtasks_total = c.total, blocked = c.blocked, version = t.version + 1
    FROM counted c
    WHERE t.workspace_id = ${scope.workspaceId}::uuid AND t.id = c.id AND (
      (t.subtasks_done, t.subtasks_total, t.blocked) <> (c.done, c.total, c.blocked)
      OR (t.parent_id = ANY(${moved}::uuid[]) AND t.id <> ALL(${moved}::uuid[]))
    )
    RETURNING t.*`;
  return scope.db.$queryRaw<TaskSummary[]>`
    ${selectTasks(scope, "summary", changed)} WHERE p.trashed_at IS NULL ORDER BY t.id`;
}

/** Whether `r` counts for `t`. A project in the trash still counts for its own tasks. */
function counts(categories: readonly StatusCategory[]): Sql {
  return sql`r.trashed_at IS NULL AND (
    SELECT s.category::text = ANY(${categories}) AND (p.trashed_at IS NULL OR p.id = t.project_id)
    FROM status s JOIN project p ON p.workspace_id = s.workspace_id AND p.id = s.project_id
    WHERE s.workspace_id = r.workspace_id AND s.id = r.status_id
  )`;
}

function causesOf(events: readonly EventDraft[]): Causes {
  const causes: Causes = { tasks: [], blockers: [], moved: [], projects: [] };
  const recount = (id: string | null | undefined): unknown => id && causes.tasks.push(id);
  const isToDo = (category?: StatusCategory): boolean =>
    OPEN_CATEGORIES.some((open) => open === category);

  for (const { type, data } of events) {
    if (type === "task.created") {
      recount(data.task.parentId);
    } else if (type === "task.deleted" || type === "task.restored") {
      recount(data.task.parentId);
      causes.blockers.push(data.task.id);
    } else if (type === "task.updated") {
      const { task, before, after } = data;
      recount(before.parentId);
      if (after.parentId ?? after.statusCategory ?? after.key) recount(task.parentId);
      if (isToDo(before.statusCategory) !== isToDo(after.statusCategory)) {
        causes.blockers.push(task.id);
      }
      if (after.key) causes.moved.push(task.id);
    } else if (type === "project.deleted" || type === "project.restored") {
      causes.projects.push(data.project.id);
    }
  }
  return causes;
}

async function lockRelatives(scope: Scope, causes: Causes): Promise<string[]> {
  const here = sql`workspace_id = ${scope.workspaceId}::uuid`;
  const inProjects = sql`
    SELECT id, parent_id FROM task WHERE ${here} AND project_id = ANY(${causes.projects}::uuid[])`;
  const relatives: Record<keyof Causes, Sql> = {
    tasks: sql`SELECT unnest(${causes.tasks}::uuid[])`,
    blockers: sql`
      SELECT to_id FROM task_link
      WHERE ${here} AND kind = 'blocks' AND from_id = ANY(${causes.blockers}::uuid[])`,
    moved: sql`SELECT id FROM task WHERE ${here} AND parent_id = ANY(${causes.moved}::uuid[])`,
    projects: sql`(
      SELECT parent_id FROM (${inProjects}) own
      UNION SELECT to_id FROM task_link JOIN (${inProjects}) own ON own.id = from_id
        WHERE ${here} AND kind = 'blocks'
      EXCEPT SELECT id FROM (${inProjects}) own
    )`,
  };
  const selects = (["tasks", "blockers", "moved", "projects"] as const)
    .filter((cause) => causes[cause].length > 0)
    .map((cause) => relatives[cause]);

  // Trashing a project locks none of its tasks, so one of them may be gaining a relative.
  if (causes.projects.length > 0) await lockGraph(scope);
  const rows = await scope.db.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM task WHERE ${here} AND id = ANY(ARRAY(${Prisma.join(selects, " UNION ")}))
    ORDER BY task.id FOR NO KEY UPDATE`;
  return rows.map(({ id }) => id);
}
