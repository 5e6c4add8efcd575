import type { CommentRow } from "@taskloom/db";
import { Comment } from "@taskloom/shared";

/** A comment, with its author as the API names people. */
export function presentComment(
  { id, taskId, body, createdAt, editedAt }: CommentRow,
  author: string,
): Comment {
  return Comment.decode({
    id,
    taskId,
    author,
    body,
    createdAt: createdAt.toISOString(),
    editedAt: editedAt?.toISOString() ?? null,
  });
}
