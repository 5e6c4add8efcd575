import { ok } from "@taskloom/kit";
import {
  LIMITS,
  personRef,
  type Attachment,
  type AttachmentList,
  type GetTask,
  type TrashContents,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { findTask } from "../tasks/find-task.ts";
import { say } from "./messages.ts";
import { presentAttachment } from "./present.ts";

/** A task in the trash can still be read, with its files. One in a deleted project cannot. */
const READABLE = { task: { project: { trashedAt: null } } };

/** The attachment with this id. One in the trash needs `trashed`. */
export async function findAttachment(
  { db, workspaceId }: Scope,
  id: string,
  { trashed = false } = {},
): Promise<Outcome<Attachment>> {
  const row = await db.attachment.findFirst({
    where: { workspaceId, id, ...READABLE },
    include: { uploader: true },
  });
  if (!row) return refuse("not_found", say.notFound());
  if (row.trashedAt && !trashed) return refuse("not_found", say.inTrash());
  return ok(presentAttachment(row, personRef(row.uploader)));
}

/** All of a task's attachments, oldest first. */
export async function listAttachments(
  scope: Scope,
  input: GetTask,
): Promise<Outcome<AttachmentList>> {
  const task = await findTask(scope, input.task, input);
  if (!task.ok) return task;
  const rows = await scope.db.attachment.findMany({
    where: { workspaceId: scope.workspaceId, taskId: task.value.id, trashedAt: null },
    include: { uploader: true },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  return ok({ items: rows.map((row) => presentAttachment(row, personRef(row.uploader))) });
}

/** The attachments that were deleted last, each with the key of its task. */
export async function listTrashedAttachments({
  db,
  workspaceId,
}: Scope): Promise<TrashContents["attachments"]> {
  const rows = await db.attachment.findMany({
    where: { workspaceId, trashedAt: { not: null }, ...READABLE },
    include: {
      uploader: true,
      task: { select: { number: true, project: { select: { key: true } } } },
    },
    orderBy: { trashedAt: "desc" },
    take: LIMITS.page,
  });
  return rows.map((row) => ({
    ...presentAttachment(row, personRef(row.uploader)),
    task: `${row.task.project.key}-${row.task.number}`,
  }));
}

/** Refuses one more attachment on a task that has as many as it may. */
export async function checkRoom(
  { db, workspaceId }: Scope,
  taskId: string,
): Promise<Outcome<undefined>> {
  const count = await db.attachment.count({ where: { workspaceId, taskId, trashedAt: null } });
  const max = LIMITS.attachmentsPerTask;
  return count < max ? ok() : refuse("conflict", say.tooMany(max));
}
