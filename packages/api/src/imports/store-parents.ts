import { diffTask, LIMITS, type Task } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { summarize } from "../tasks/present.ts";
import type { Change } from "../write/work.ts";
import type { Relations } from "./decide-relations.ts";
import { say } from "./messages.ts";
import type { Warning } from "./warnings.ts";

/**
 * Sets parents under the rules of `resolveParent`, checked in memory and stored in one statement.
 * It needs `lockGraph`, and keeps the locked `tasks` current.
 */
export async function storeParents(
  work: Change,
  relations: readonly Relations[],
  tasks: Map<string, Task>,
  importId: string,
): Promise<Warning[]> {
  const wishes = relations.flatMap(({ row, imported, parentId }) =>
    parentId === undefined ? [] : { row, imported, id: imported.taskId, parentId },
  );
  if (wishes.length === 0) return [];
  const parents = await loadFamilies(work, wishes);
  const children = Map.groupBy(parents.keys(), (id) => parents.get(id));
  const below = (id: string): number =>
    (children.get(id) ?? [])
      .filter((child) => parents.get(child) === id)
      .reduce((levels, child) => Math.max(levels, 1 + below(child)), 0);

  const warnings: Warning[] = [];
  const changed: Task[] = [];
  for (const { row, imported, id, parentId } of wishes) {
    const [before, parent] = [tasks.get(id), tasks.get(parentId ?? "")];
    if (!before || (parentId !== null && !parent)) continue;
    if (parent) {
      const line: string[] = [];
      for (let above: string | undefined = parent.id; above; above = parents.get(above))
        line.push(above);
      const isLoop = line.includes(id);
      if (isLoop || line.length + below(id) > LIMITS.subtaskDepth) {
        const message = isLoop
          ? say.parentLoop(parent.key)
          : say.tooDeep(parent.key, LIMITS.subtaskDepth);
        warnings.push({ row, taskId: id, message });
        continue;
      }
      parents.set(id, parent.id);
      children.set(parent.id, [...(children.get(parent.id) ?? []), id]);
    } else parents.delete(id);

    const task: Task = {
      ...before,
      parent: parent?.key ?? null,
      parentId: parent?.id ?? null,
      // A task that this import has just written keeps the time that the file gave it.
      updatedAt: imported.importId === importId ? before.updatedAt : work.now.toISOString(),
      version: before.version + 1,
    };
    const changes = diffTask(before, task);
    if (!changes) continue;
    tasks.set(id, task);
    changed.push(task);
    const data = { task: summarize(task), ...changes, units: {} };
    work.record({ type: "task.updated", data, occurredAt: task.updatedAt });
  }

  const rows = changed.map(({ id, parentId, updatedAt }) => ({ id, parentId, updatedAt }));
  await work.db.$executeRaw`
    UPDATE task t SET parent_id = "parentId", updated_at = "updatedAt", version = t.version + 1
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given(id uuid, "parentId" uuid, "updatedAt" timestamptz)
    WHERE t.workspace_id = ${work.workspaceId}::uuid AND t.id = given.id
      AND t.id = ANY(${rows.map(({ id }) => id)}::uuid[])`;
  return warnings;
}

/** The parent of every task above a wished parent, and of every task below one that is to move. */
async function loadFamilies(
  { db, workspaceId }: Scope,
  wishes: { id: string; parentId: string | null }[],
): Promise<Map<string, string>> {
  // `OFFSET 0` keeps each step a look-up by index, whatever the planner believes of a growing table.
  const rows = await db.$queryRaw<{ id: string; parent: string }[]>`
    WITH RECURSIVE above(id, parent) AS (
      SELECT NULL::uuid, unnest(${wishes.flatMap(({ parentId }) => parentId ?? [])}::uuid[])
      UNION
      SELECT step.* FROM above, LATERAL (
        SELECT id, parent_id FROM task WHERE workspace_id = ${workspaceId}::uuid AND id = above.parent OFFSET 0
      ) step
    ), below(id, parent) AS (
      SELECT unnest(${wishes.map(({ id }) => id)}::uuid[]), NULL::uuid
      UNION
      SELECT step.* FROM below, LATERAL (
        SELECT id, parent_id FROM task WHERE workspace_id = ${workspaceId}::uuid AND parent_id = below.id OFFSET 0
      ) step
    )
    SELECT id::text, parent::text FROM (TABLE above UNION TABLE below) family
    WHERE id IS NOT NULL AND parent IS NOT NULL`;
  return new Map(rows.map(({ id, parent }) => [id, parent]));
}
