import { queryPrepared } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { TaskId, type Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import { selectTasks } from "./present.ts";
import { say } from "./messages.ts";

/** The task that `ref` names: an id, a key or a former key. One in the trash needs `trashed`. */
export async function findTask(
  scope: Scope,
  ref: string,
  { trashed = false } = {},
): Promise<Outcome<Task>> {
  const row = sql`SELECT * FROM task t WHERE ${isNamed(scope, ref)}`;
  const [task] = await queryPrepared<Task[]>(
    scope.db,
    sql`${selectTasks(scope, "task", row)} WHERE p.trashed_at IS NULL`,
  );
  if (!task) return refuse("not_found", say.notFound(ref));
  if (task.trashedAt && !trashed) return refuse("not_found", say.inTrash(task.key));
  return ok(task);
}

/** Like `findTask`, and keeps others from changing the task, or its fields' rules, meanwhile. */
export async function lockTask(
  work: Scope,
  ref: string,
  options?: { trashed: boolean },
): Promise<Outcome<Task>> {
  // A statement of its own: one that waited for the lock would still read its joins as they were.
  const lock = (): Promise<number> => work.db.$executeRaw`
    SELECT FROM project p JOIN task t ON t.workspace_id = p.workspace_id AND t.project_id = p.id
    WHERE ${isNamed(work, ref)} FOR KEY SHARE OF p FOR NO KEY UPDATE OF t`;
  // A task that changed project during the wait no longer matches its join.
  if ((await lock()) === 0) await lock();
  return findTask(work, ref, options);
}

function isNamed(scope: Scope, ref: string): Sql {
  return sql`t.workspace_id = ${scope.workspaceId}::uuid AND t.id = ${idOfTask(scope, ref)}`;
}

/** The id of the task that `ref` names. A key of this workspace's own comes before an imported one. */
export function idOfTask({ workspaceId }: Pick<Scope, "workspaceId">, ref: string): Sql {
  if (TaskId.safeParse(ref).success) return sql`${ref}::uuid`;
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const [project, number] = ref.toUpperCase().split("-");
  return sql`coalesce(
    (SELECT id FROM task WHERE ${here} AND number = ${Number(number)}
      AND project_id = (SELECT id FROM project WHERE ${here} AND key = ${project})),
    (SELECT task_id FROM task_alias WHERE ${here} AND key = ${ref.toUpperCase()}
      ORDER BY external, task_id LIMIT 1)
  )`;
}
