import { queryPrepared } from "@taskloom/db";
import { isDefined, ok } from "@taskloom/kit";
import { TaskId, type Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { say } from "./messages.ts";
import { rowsOf, selectTasks } from "./present.ts";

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
  const named = sql`t.workspace_id = ${workspaceId}::uuid AND t.id = ANY(${ids.filter(isDefined)}::uuid[])`;
  const lockProjects = (): Promise<number> => db.$executeRaw`
    SELECT FROM project WHERE workspace_id = ${workspaceId}::uuid
      AND id IN (SELECT project_id FROM task t WHERE ${named})
    ORDER BY id FOR KEY SHARE`;
  await lockProjects();
  await db.$executeRaw`SELECT FROM task t WHERE ${named} ORDER BY t.id FOR NO KEY UPDATE`;
  // A task may have changed project during the wait.
  await lockProjects();

  const rows = await db.$queryRaw<Task[]>`
    ${selectTasks(scope, "task", sql`SELECT * FROM task t WHERE ${named}`)} WHERE p.trashed_at IS NULL`;
  const byId = new Map<string | undefined, Task>(rows.map((task) => [task.id, task]));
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

/**
 * `lockTask` for the task of each of a few requests, in two statements. It finds no task by a former
 * key, nor one that changes project meanwhile: those are left to `lockTask`.
 */
export async function lockEach<Request>(
  { db, workspaceId }: Scope,
  requests: readonly Request[],
  refOf: (request: Request) => string,
): Promise<Outcome<[Request, Task][]>> {
  const refs = requests.map(refOf);
  const keys = refs.filter((ref) => !isId(ref)).map((ref) => ref.toUpperCase().split("-"));
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const projects = keys.map(([project]) => project);
  const numbers = keys.map(([, number]) => Number(number));
  // The subqueries hide how many keys there are, or PostgreSQL would plan again for each number.
  const locked = await queryPrepared<{ id: string }[]>(
    db,
    sql`
    SELECT t.id FROM task t JOIN project p ON p.workspace_id = t.workspace_id AND p.id = t.project_id
    WHERE t.${here} AND t.id = ANY(${refs.filter(isId)}::uuid[] || ARRAY(
      SELECT (
        SELECT id FROM task WHERE ${here} AND number = named.number
          AND project_id = (SELECT id FROM project WHERE ${here} AND key = named.project)
      )
      FROM unnest((SELECT ${projects}::text[]), (SELECT ${numbers}::int[])) AS named(project, number)
    ))
    ORDER BY t.id FOR KEY SHARE OF p FOR NO KEY UPDATE OF t`,
  );
  const rows = rowsOf({ workspaceId }, locked);
  const tasks = await queryPrepared<Task[]>(
    db,
    sql`${selectTasks({ workspaceId }, "task", rows)} WHERE t.trashed_at IS NULL AND p.trashed_at IS NULL`,
  );

  const pairs: [Request, Task][] = [];
  for (const request of requests) {
    const ref = refOf(request);
    const task = tasks.find(({ id, key }) => id === ref.toLowerCase() || key === ref.toUpperCase());
    if (!task) return refuse("not_found", say.notFound(ref));
    pairs.push([request, task]);
  }
  return ok(pairs);
}

function isId(ref: string): boolean {
  return TaskId.safeParse(ref).success;
}

/** The id that each of `refs` names. As in `idOfTask`, a task's own key comes before a former one. */
async function idsOf(
  { db, workspaceId }: Scope,
  refs: readonly string[],
): Promise<(string | undefined)[]> {
  const keys = refs.filter((ref) => !isId(ref)).map((ref) => ref.toUpperCase());
  const parts = keys.map((key) => key.split("-"));
  // As sets: a look-up for each key scans the project each time, while a table has no statistics.
  const rows = await db.$queryRaw<{ key: string; id: string }[]>`
    SELECT key, id::text FROM (
      SELECT p.key || '-' || t.number AS key, t.id, 0 AS distance
      FROM project p JOIN task t ON t.workspace_id = p.workspace_id AND t.project_id = p.id
      WHERE p.workspace_id = ${workspaceId}::uuid
        AND p.key = ANY(${parts.map(([project]) => project)}::text[])
        AND t.number = ANY(${parts.map(([, number]) => Number(number))}::int[])
      UNION ALL
      SELECT key, task_id, 1 + external::int FROM task_alias WHERE workspace_id = ${workspaceId}::uuid
    ) named
    WHERE key = ANY(${keys}::text[]) ORDER BY distance DESC, id DESC`;
  const byKey = new Map(rows.map(({ key, id }) => [key, id]));
  return refs.map((ref) => (isId(ref) ? ref.toLowerCase() : byKey.get(ref.toUpperCase())));
}
