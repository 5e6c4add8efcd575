import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { ProjectKey } from "../projects/key.ts";
import { rule } from "../validation/messages.ts";
import { Color } from "../values/color.ts";
import { StatusId } from "../values/ids.ts";
import { line } from "../values/text.ts";

/** What a status means, whatever a team calls it. Counts and charts go by this. */
export const StatusCategory = z.enum(["backlog", "unstarted", "started", "completed", "canceled"]);
export type StatusCategory = z.infer<typeof StatusCategory>;

/** The categories of work that is still to do. */
export const OPEN_CATEGORIES: readonly StatusCategory[] = ["backlog", "unstarted", "started"];

/** Names a status within its project, and stays the same when the status is renamed. */
export const StatusKey = z
  .string()
  .refine((key) => /^[a-z0-9_]{1,48}$/.test(key), rule("statusKey"));

export const Status = z.object({
  id: StatusId,
  key: z.string(),
  name: z.string(),
  category: StatusCategory,
  color: Color,
});
export type Status = z.infer<typeof Status>;

export const StatusList = z.object({ items: z.array(Status) });
export type StatusList = z.infer<typeof StatusList>;

const Position = z.int().min(0).max(LIMITS.statusesPerProject);

/** With no `position`, the status goes after the others of its category. */
export const CreateStatus = z.strictObject({
  project: ProjectKey,
  name: line(),
  category: StatusCategory,
  key: StatusKey.optional(),
  color: Color.optional(),
  position: Position.optional(),
});
export type CreateStatus = z.infer<typeof CreateStatus>;

/** The category is fixed: past events were counted by it. */
export const UpdateStatus = z.strictObject({
  project: ProjectKey,
  status: StatusKey,
  name: line().optional(),
  color: Color.optional(),
  position: Position.optional(),
});
export type UpdateStatus = z.infer<typeof UpdateStatus>;

/** `moveTo` takes the tasks that are in the status, and is needed only if there are any. */
export const DeleteStatus = z.strictObject({
  project: ProjectKey,
  status: StatusKey,
  moveTo: StatusKey.optional(),
});
export type DeleteStatus = z.infer<typeof DeleteStatus>;

/** The colour of a new status, unless another is chosen. */
export const CATEGORY_COLORS: Record<StatusCategory, Color> = {
  backlog: "gray",
  unstarted: "gray",
  started: "yellow",
  completed: "green",
  canceled: "gray",
};

/** What a new project starts with. */
export const FIRST_STATUSES: Pick<Status, "key" | "category">[] = [
  { key: "backlog", category: "backlog" },
  { key: "todo", category: "unstarted" },
  { key: "in_progress", category: "started" },
  { key: "done", category: "completed" },
  { key: "canceled", category: "canceled" },
];
