import type { AttachmentRow } from "@taskloom/db";
import { Attachment } from "@taskloom/shared";
import { REST_PREFIX } from "../http/match-route.ts";

/** An attachment, with its uploader as the API names people. */
export function presentAttachment(row: AttachmentRow, uploader: string): Attachment {
  const { id, taskId, name, type, size, sha256, createdAt, trashedAt } = row;
  return Attachment.decode({
    id,
    taskId,
    name,
    type,
    size,
    sha256,
    url: `${REST_PREFIX}/attachments/${id}/content`,
    uploader,
    createdAt: createdAt.toISOString(),
    trashedAt: trashedAt?.toISOString() ?? null,
  });
}

/** Where the file store keeps an attachment's bytes. */
export function fileKey(workspaceId: string, attachmentId: string): string {
  return `attachments/${workspaceId}/${attachmentId}`;
}
