import { ok } from "@taskloom/kit";
import type { Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { say } from "./messages.ts";
import { taskColumns, taskJoins } from "./present.ts";

/** `lockTask` for many. Locks go in the order of ids, so two bulk edits cannot wait for each other. */
export async function lockTasks(
  scope: Scope,
  refs: readonly string[],
  { trashed = false } = {},
): Promise<Outcome<Task[]>> {
  const { db, workspaceId } = scope;
  // The estimate for a thousand rows of subqueries would start the JIT compiler, which is slower.
  await db.$executeRaw`SET LOCAL jit = off`;
  const ids = await idsOf(scope, refs);
  const named = sql`t.workspace_id = ${workspaceId}::uuid AND t.id = ANY(${ids.filter((id) => id !== null)}::uuid[])`;
  const lockProjects = (): Promise<number> => db.$executeRaw`
    SELECT FROM project WHERE workspace_id = ${workspaceId}::uuid
      AND id IN (SELECT project_id FROM task t WHERE ${named})
    ORDER BY id FOR KEY SHARE`;
  await lockProjects();
  await db.$executeRaw`SELECT FROM task t WHERE ${named} ORDER BY t.id FOR NO KEY UPDATE`;
  // A task may have changed project during the wait.
  await lockProjects();

  const rows = await db.$queryRaw<Task[]>`
    SELECT ${taskColumns} FROM task t ${taskJoins} WHERE ${named} AND p.trashed_at IS NULL`;
  const byId = new Map<string | null | undefined, Task>(rows.map((task) => [task.id, task]));
  const tasks = new Set<Task>();
  for (const [index, ref] of refs.entries()) {
    const task = byId.get(ids[index]);
    if (!task) return refuse("not_found", say.notFound(ref), ["tasks", index]);
    if (task.trashedAt && !trashed)
      return refuse("not_found", say.inTrash(task.key), ["tasks", index]);
    tasks.add(task);
  }
  return ok([...tasks]);
}

/** The id that each of `refs` names, as `idOfTask` finds it. */
async function idsOf(
  { db, workspaceId }: Scope,
  refs: readonly string[],
): Promise<(string | null)[]> {
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const rows = await db.$queryRaw<{ id: string | null }[]>`
    SELECT CASE WHEN length(ref) = 36 THEN ref::uuid ELSE coalesce(
      (SELECT id FROM task WHERE ${here} AND number = split_part(ref, '-', 2)::int
        AND project_id = (SELECT id FROM project WHERE ${here} AND key = split_part(ref, '-', 1))),
      (SELECT task_id FROM task_alias WHERE ${here} AND key = ref ORDER BY external, task_id LIMIT 1)
    ) END::text AS id
    FROM unnest(${refs.map((ref) => ref.toUpperCase())}::text[]) WITH ORDINALITY AS given(ref, position)
    ORDER BY position`;
  return rows.map(({ id }) => id);
}
