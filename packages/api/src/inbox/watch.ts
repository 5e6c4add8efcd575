import { ok } from "@taskloom/kit";
import { personRef, type OneTask, type Watchers } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { nudge } from "../events/feed.ts";
import { readHead } from "../events/read-events.ts";
import { findTask } from "../tasks/find-task.ts";
import type { Operation } from "../write/command.ts";

/** The members who watch a task, by name. */
export async function listWatchers(
  scope: Scope,
  readerId: string,
  input: OneTask,
): Promise<Outcome<Watchers>> {
  const task = await findTask(scope, input.task, { trashed: true });
  if (!task.ok) return task;
  const people = await scope.db.$queryRaw<{ id: string; email: string | null }[]>`
    SELECT p.id, p.email FROM task t
    JOIN person p ON p.workspace_id = t.workspace_id AND p.role IS NOT NULL
    LEFT JOIN watch w ON w.workspace_id = t.workspace_id AND w.task_id = t.id AND w.person_id = p.id
    WHERE t.workspace_id = ${scope.workspaceId}::uuid AND t.id = ${task.value.id}::uuid
      AND coalesce(w.watching, p.id IN (t.creator_id, t.assignee_id))
    ORDER BY p.name, p.id`;
  return ok({ items: people.map(personRef), watching: people.some(({ id }) => id === readerId) });
}

/** The operation by which the actor starts or stops watching a task. */
export function setWatching(watching: boolean): Operation<OneTask, Watchers> {
  return async (work, input) => {
    const task = await findTask(work, input.task);
    if (!task.ok) return task;
    const id = { workspaceId: work.workspaceId, taskId: task.value.id, personId: work.actor.id };
    const update = { watching, seq: (await readHead(work)).seq };
    await work.db.watch.upsert({
      where: { workspaceId_taskId_personId: id },
      create: { ...id, ...update },
      update,
    });
    await nudge(work, [id.personId]);
    return listWatchers(work, id.personId, input);
  };
}
