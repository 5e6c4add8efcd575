import * as z from "zod";
import { ProjectKey } from "../projects/key.ts";
import { OneTask, TaskPatch, TaskRef, TaskSummary, VersionedTask } from "../tasks/schema.ts";

/** How a task stands to another. Each directed link has a name from either end. */
export const LinkType = z.enum(["blocked_by", "blocks", "relates", "duplicates", "duplicated_by"]);
export type LinkType = z.infer<typeof LinkType>;

/** A link as one of its ends sees it: that task `blocks` the `other`, say. */
export const TaskLink = z.object({ type: LinkType, other: TaskSummary });
export type TaskLink = z.infer<typeof TaskLink>;

/** All the links of a task. There are never more than a page of them. */
export const LinkList = z.object({ items: z.array(TaskLink) });
export type LinkList = z.infer<typeof LinkList>;

/** A link that was made or removed, and both of its ends afterwards. */
export const LinkChange = TaskLink.extend({ task: TaskSummary });
export type LinkChange = z.infer<typeof LinkChange>;

export const OneLink = OneTask.extend({ type: LinkType, other: TaskRef });
export type OneLink = z.infer<typeof OneLink>;

/** `status` and `fields` are those of the new project. Without them, the task's own carry over. */
export const MoveTask = VersionedTask.extend({
  project: ProjectKey,
  /** Takes along the sub-tasks that are in the same project, at every level. */
  subtasks: z.boolean().default(true),
  ...TaskPatch.pick({ status: true, fields: true }).shape,
});
export type MoveTask = z.infer<typeof MoveTask>;

export const PreviewMove = MoveTask.pick({ task: true, project: true, subtasks: true });
export type PreviewMove = z.infer<typeof PreviewMove>;

/** What a move would do. */
export const MovePreview = z.object({
  status: z.string(),
  /** How many sub-tasks can go along. */
  subtasks: z.int(),
  /** The keys of the new project's fields that the move must give a value. */
  needs: z.array(z.string()),
  /** The keys of the task's values that have no place there, and wait for it to come back. */
  leaves: z.array(z.string()),
});
export type MovePreview = z.infer<typeof MovePreview>;
