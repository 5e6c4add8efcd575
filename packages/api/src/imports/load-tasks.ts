import type { Task } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { selectTasks } from "../tasks/present.ts";

/** Those of `ids` that are tasks outside the trash. With `lock`, as `lockTasks` locks them. */
export async function loadTasks(
  { db, workspaceId }: Scope,
  ids: readonly string[],
  { lock }: { lock: boolean },
): Promise<Map<string, Task>> {
  if (ids.length === 0) return new Map();
  const named = sql`t.workspace_id = ${workspaceId}::uuid AND t.id = ANY(${ids}::uuid[])`;
  if (lock) await db.$executeRaw`SELECT FROM task t WHERE ${named} ORDER BY t.id FOR NO KEY UPDATE`;
  const tasks = await db.$queryRaw<Task[]>`
    ${selectTasks({ workspaceId }, "task", sql`SELECT * FROM task t WHERE ${named}`)} WHERE p.trashed_at IS NULL`;
  return new Map(tasks.filter(({ trashedAt }) => !trashedAt).map((task) => [task.id, task]));
}
