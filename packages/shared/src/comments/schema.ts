import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { GetTask, OneTask } from "../tasks/schema.ts";
import { rule } from "../validation/messages.ts";
import { Instant } from "../values/dates.ts";
import { CommentId, TaskId } from "../values/ids.ts";
import { pageOf, paging } from "../values/page.ts";
import { text } from "../values/text.ts";

export const Comment = z.object({
  id: CommentId,
  taskId: TaskId,
  author: z.string(),
  body: z.string(),
  createdAt: Instant,
  /** When its author last changed it. */
  editedAt: Instant.nullable().default(null),
});
export type Comment = z.infer<typeof Comment>;

export const AddComment = OneTask.extend({
  id: CommentId.optional(),
  // Not trimmed: in Markdown, leading spaces are a code block.
  body: text(LIMITS.body).refine((body) => body.trim() !== "", rule("required")),
});
export type AddComment = z.infer<typeof AddComment>;

export const OneComment = OneTask.extend({ comment: CommentId });
export type OneComment = z.infer<typeof OneComment>;

export const UpdateComment = OneComment.extend({ body: AddComment.shape.body });
export type UpdateComment = z.infer<typeof UpdateComment>;

export const ListComments = GetTask.extend(paging);
export type ListComments = z.infer<typeof ListComments>;

/** Oldest first. */
export const CommentPage = pageOf(Comment);
export type CommentPage = z.infer<typeof CommentPage>;
