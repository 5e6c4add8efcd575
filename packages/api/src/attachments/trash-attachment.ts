import { map, ok } from "@taskloom/kit";
import type { Attachment, OneAttachment, TaskSummary } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { sql } from "../core/sql.ts";
import { lockTask } from "../tasks/find-task.ts";
import { summarize } from "../tasks/present.ts";
import type { Work } from "../write/work.ts";
import { checkRoom, findAttachment } from "./find-attachments.ts";
import { discardFiles } from "./remove-files.ts";

/** Moves an attachment to the trash, where its file can no longer be fetched. */
export async function deleteAttachment(
  work: Work,
  input: OneAttachment,
): Promise<Outcome<Attachment>> {
  const found = await lockAttachment(work, input, { trashed: false });
  if (!found.ok) return found;
  const attachment = await setTrashed(work, found.value.attachment, work.now);
  work.record({ type: "attachment.deleted", data: { task: found.value.task, attachment } });
  return ok(attachment);
}

/** Brings an attachment back from the trash. */
export async function restoreAttachment(
  work: Work,
  input: OneAttachment,
): Promise<Outcome<Attachment>> {
  const found = await lockAttachment(work, input, { trashed: true });
  if (!found.ok) return found;
  const { task, attachment: before } = found.value;
  if (before.trashedAt === null) return ok(before);
  const room = await checkRoom(work, task.id);
  if (!room.ok) return room;

  const attachment = await setTrashed(work, before, null);
  work.record({ type: "attachment.restored", data: { task, attachment } });
  return ok(attachment);
}

/**
 * Deletes the attachments in the trash for good, and gives their number. Their events and stored
 * answers forget them. `withTasks` are the ids of those that have just gone with their tasks.
 */
export async function purgeAttachments(work: Work, withTasks: string[]): Promise<number> {
  const here = sql`workspace_id = ${work.workspaceId}::uuid`;
  const gone = await work.db.$queryRaw<{ id: string }[]>`
    WITH gone AS (
      DELETE FROM attachment WHERE ${here} AND trashed_at IS NOT NULL RETURNING id::text, task_id
    ), events AS (
      UPDATE event
      SET data = jsonb_set(jsonb_set(data, '{attachment,name}', '""'), '{attachment,sha256}', '""')
      WHERE ${here} AND type LIKE 'attachment.%'
        AND (data#>>'{attachment,id}', task_id) IN (SELECT id, task_id FROM gone)
    ), answers AS (
      UPDATE command SET result = NULL WHERE ${here} AND result->>'id' IN (SELECT id FROM gone)
    )
    SELECT id FROM gone`;
  const ids = [...withTasks, ...gone.map(({ id }) => id)];
  await discardFiles(work, ids);
  return ids.length;
}

async function lockAttachment(
  work: Work,
  { attachment: id }: OneAttachment,
  options: { trashed: boolean },
): Promise<Outcome<{ task: TaskSummary; attachment: Attachment }>> {
  const seen = await findAttachment(work, id, options);
  if (!seen.ok) return seen;
  // The task first, as emptying the trash takes them.
  const task = await lockTask(work, seen.value.taskId);
  if (!task.ok) return task;
  await work.db.$executeRaw`
    SELECT FROM attachment WHERE workspace_id = ${work.workspaceId}::uuid AND id = ${id}::uuid
    FOR NO KEY UPDATE`;
  return map(await findAttachment(work, id, options), (attachment) => ({
    task: summarize(task.value),
    attachment,
  }));
}

async function setTrashed(
  { db, workspaceId }: Work,
  attachment: Attachment,
  trashedAt: Date | null,
): Promise<Attachment> {
  await db.attachment.updateMany({
    where: { workspaceId, id: attachment.id },
    data: { trashedAt },
  });
  return { ...attachment, trashedAt: trashedAt?.toISOString() ?? null };
}
