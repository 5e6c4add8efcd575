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
});
export type Comment = z.infer<typeof Comment>;

export const AddComment = OneTask.extend({
  id: CommentId.optional(),
  // Not trimmed: in Markdown, leading spaces are a code block.
  body: text(LIMITS.body).refine((body) => body.trim() !== "", rule("required")),
});
export type AddComment = z.infer<typeof AddComment>;

export const ListComments = GetTask.extend(paging);
export type ListComments = z.infer<typeof ListComments>;

/** Oldest first. */
export const CommentPage = pageOf(Comment);
export type CommentPage = z.infer<typeof CommentPage>;
