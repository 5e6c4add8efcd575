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
  return current.ok ? ok(await setTrashed(work, found.value, work.now)) : current;
}

/** Brings a task back from the trash. */
export async function restoreTask(work: Work, input: OneTask): Promise<Outcome<Task>> {
  const found = await lockTask(work, input.task, { trashed: true });
  return found.ok && found.value.trashedAt ? ok(await setTrashed(work, found.value, null)) : found;
}

async function setTrashed(
  { db, workspaceId, now, record }: Work,
  before: Task,
  trashedAt: Date | null,
): Promise<Task> {
  const version = before.version + 1;
  await db.task.updateMany({
    where: { workspaceId, id: before.id },
    data: { trashedAt, updatedAt: now, version },
  });
  const task = {
    ...before,
    trashedAt: trashedAt?.toISOString() ?? null,
    updatedAt: now.toISOString(),
    version,
  };
  record({ type: trashedAt ? "task.deleted" : "task.restored", data: { task: summarize(task) } });
  return task;
}
