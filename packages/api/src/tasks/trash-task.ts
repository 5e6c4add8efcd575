import { ok } from "@taskloom/kit";
import type { OneTask, Task, VersionedTask } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { checkVersion } from "./check-version.ts";
import { lockTask } from "./find-task.ts";
import { summarize } from "./present.ts";

/** Moves a task to the trash. */
export async function deleteTask(work: Work, input: VersionedTask): Promise<Outcome<Task>> {
  const found = await lockTask(work, input.task);
  if (!found.ok) return found;
  const current = await checkVersion(work, found.value, input.version);
  return current.ok ? setOne(work, found.value, work.now) : current;
}

/** Brings a task back from the trash. */
export async function restoreTask(work: Work, input: OneTask): Promise<Outcome<Task>> {
  const found = await lockTask(work, input.task, { trashed: true });
  return found.ok && found.value.trashedAt ? setOne(work, found.value, null) : found;
}

async function setOne(work: Work, before: Task, trashedAt: Date | null): Promise<Outcome<Task>> {
  const [task = before] = await setTrashed(work, [before], trashedAt);
  return ok(task);
}

/** Puts locked tasks in the trash or, with null, takes them out. */
export async function setTrashed(
  { db, workspaceId, now, record }: Work,
  tasks: readonly Task[],
  trashedAt: Date | null,
): Promise<Task[]> {
  await db.task.updateMany({
    where: { workspaceId, id: { in: tasks.map(({ id }) => id) } },
    data: { trashedAt, updatedAt: now, version: { increment: 1 } },
  });
  return tasks.map((before) => {
    const task = {
      ...before,
      trashedAt: trashedAt?.toISOString() ?? null,
      updatedAt: now.toISOString(),
      version: before.version + 1,
    };
    record({ type: trashedAt ? "task.deleted" : "task.restored", data: { task: summarize(task) } });
    return task;
  });
}
