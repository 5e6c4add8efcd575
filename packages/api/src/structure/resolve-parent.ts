import { ok } from "@taskloom/kit";
import { LIMITS, type Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { recall } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { findTask } from "../tasks/find-task.ts";
import { say as sayOfTasks } from "../tasks/messages.ts";
import { keyOfTask } from "../tasks/present.ts";
import { lockGraph } from "./lock-graph.ts";
import { say } from "./messages.ts";

/**
 * Finds the parent that `ref` names for `task`, or for a new task if there is none. Tasks in the
 * trash count towards loops and depth, so restoring one can never break either rule.
 */
export async function resolveParent(
  scope: Scope,
  ref: string,
  task?: Pick<Task, "id" | "key" | "parent" | "parentId">,
): Promise<Outcome<Pick<Task, "parent" | "parentId">>> {
  // Sending back what was read changes nothing, even if that parent is in the trash.
  if (task && (ref.toUpperCase() === task.parent || ref.toLowerCase() === task.parentId)) {
    return ok({ parent: task.parent, parentId: task.parentId });
  }
  const found = await recall(scope, `parent ${ref}`, async () => {
    await lockGraph(scope, { shared: !task });
    return findTask(scope, ref, { trashed: true });
  });
  if (!found.ok) return refuse("invalid", found.error.message, ["parent"]);
  const { id, key, trashedAt } = found.value;
  if (trashedAt) return refuse("invalid", sayOfTasks.inTrash(key), ["parent"]);
  if (id === task?.id) return refuse("invalid", say.ownParent(), ["parent"]);

  const line = await recall(scope, `line ${id}`, () => lineOf(scope, id));
  const own = line.findIndex((each) => each.id === task?.id);
  if (task && own >= 0) {
    const loop = [task.key, ...line.slice(0, own + 1).map((each) => each.key)];
    return refuse("conflict", say.parentLoop(loop), ["parent"]);
  }
  const depth = line.length + (task ? await levelsBelow(scope, task.id) : 0);
  return depth > LIMITS.subtaskDepth
    ? refuse("invalid", say.tooDeep(LIMITS.subtaskDepth), ["parent"])
    : ok({ parent: key, parentId: id });
}

/** A task, its parent, and so on to the top. */
function lineOf({ db, workspaceId }: Scope, id: string): Promise<{ id: string; key: string }[]> {
  const workspace = sql`${workspaceId}::uuid`;
  return db.$queryRaw`
    WITH RECURSIVE line(id, level) AS (
      SELECT ${id}::uuid, 0
      UNION ALL
      SELECT t.parent_id, level + 1 FROM line JOIN task t ON t.workspace_id = ${workspace} AND t.id = line.id
      WHERE t.parent_id IS NOT NULL
    )
    SELECT id::text, ${keyOfTask(workspace, sql`line.id`)} AS key FROM line ORDER BY level`;
}

async function levelsBelow({ db, workspaceId }: Scope, id: string): Promise<number> {
  const [{ levels }] = await db.$queryRaw<[{ levels: number }]>`
    WITH RECURSIVE below(id, level) AS (
      SELECT ${id}::uuid, 0
      UNION ALL
      SELECT t.id, level + 1 FROM below
      JOIN task t ON t.workspace_id = ${workspaceId}::uuid AND t.parent_id = below.id
    )
    SELECT max(level) AS levels FROM below`;
  return levels;
}
