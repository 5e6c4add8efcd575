import { ok } from "@taskloom/kit";
import type { Attachment, UploadAttachment } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { lockTask } from "../tasks/find-task.ts";
import { summarize } from "../tasks/present.ts";
import type { Work } from "../write/work.ts";
import { checkRoom } from "./find-attachments.ts";
import { presentAttachment } from "./present.ts";

/** Puts a file on a task. Its bytes are in the store already, under `id`. */
export async function addAttachment(
  work: Work,
  { task: ref, ...file }: UploadAttachment & Pick<Attachment, "id" | "type" | "size" | "sha256">,
): Promise<Outcome<Attachment>> {
  const { db, workspaceId, actor, now } = work;
  const task = await lockTask(work, ref);
  if (!task.ok) return task;
  const room = await checkRoom(work, task.value.id);
  if (!room.ok) return room;

  const row = await db.attachment.create({
    data: { ...file, workspaceId, taskId: task.value.id, uploaderId: actor.id, createdAt: now },
  });
  const attachment = presentAttachment(row, actor.ref);
  work.record({ type: "attachment.created", data: { task: summarize(task.value), attachment } });
  return ok(attachment);
}
