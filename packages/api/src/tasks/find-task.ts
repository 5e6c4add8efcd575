import { ok } from "@taskloom/kit";
import { TaskId, type Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import type { Work } from "../write/work.ts";
import { taskColumns, taskJoins } from "./present.ts";
import { say } from "./messages.ts";

/** The task that `ref`, a key or an id, names. One in the trash is found only with `trashed`. */
export async function findTask(
  scope: Scope,
  ref: string,
  { trashed = false } = {},
): Promise<Outcome<Task>> {
  const [task] = await scope.db.$queryRaw<Task[]>`
    SELECT ${taskColumns} FROM task t ${taskJoins}
    WHERE ${isNamed(scope, ref)} AND p.trashed_at IS NULL`;
  if (!task) return refuse("not_found", say.notFound(ref));
  if (task.trashedAt && !trashed) return refuse("not_found", say.inTrash(task.key));
  return ok(task);
}

/** Like `findTask`, and keeps others from changing the task, or its fields' rules, meanwhile. */
export async function lockTask(
  work: Work,
  ref: string,
  options?: { trashed: boolean },
): Promise<Outcome<Task>> {
  // A statement of its own: one that waited for the lock would still read its joins as they were.
  await work.db.$executeRaw`
    SELECT FROM project p JOIN task t ON t.workspace_id = p.workspace_id AND t.project_id = p.id
    WHERE ${isNamed(work, ref)} FOR KEY SHARE OF p FOR NO KEY UPDATE OF t`;
  return findTask(work, ref, options);
}

function isNamed({ workspaceId }: Scope, ref: string): Sql {
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  if (TaskId.safeParse(ref).success) return sql`t.${here} AND t.id = ${ref}::uuid`;
  const [project, number] = ref.toUpperCase().split("-");
  return sql`t.${here} AND t.number = ${Number(number)}
    AND t.project_id = (SELECT id FROM project WHERE ${here} AND key = ${project})`;
}
