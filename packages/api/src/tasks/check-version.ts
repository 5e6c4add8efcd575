import { ok } from "@taskloom/kit";
import type { Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { say } from "./messages.ts";

/**
 * Refuses a change to a locked task that was edited after the caller saw `version`. A version
 * that only brought news of related tasks is no edit: adding a sub-task outdates nobody's copy.
 */
export async function checkVersion(
  { db, workspaceId }: Scope,
  task: Task,
  version = task.version,
): Promise<Outcome<undefined>> {
  if (version === task.version) return ok();
  const [{ refreshes }] = await db.$queryRaw<[{ refreshes: number }]>`
    SELECT count(*)::int AS refreshes FROM event
    WHERE workspace_id = ${workspaceId}::uuid AND task_id = ${task.id}::uuid
      AND type = 'task.refreshed' AND (data#>>'{task,version}')::bigint > ${version}::bigint`;
  return version + refreshes === task.version
    ? ok()
    : refuse("conflict", say.stale(task.key, task.version, version), ["version"]);
}
