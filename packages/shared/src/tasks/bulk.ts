import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { TaskPatch, TaskRef, TaskSummary } from "./schema.ts";

/** What can be given to many tasks at once: all but what tells one task from another. */
export const BulkPatch = TaskPatch.omit({ title: true, description: true, rank: true });
export type BulkPatch = z.infer<typeof BulkPatch>;

/** Tasks by key or id, from any projects. One that is named twice counts once. */
export const ManyTasks = z.strictObject({ tasks: z.array(TaskRef).min(1).max(LIMITS.bulk) });
export type ManyTasks = z.infer<typeof ManyTasks>;

/** One patch for all of `tasks`. If any of them refuses it, none is changed. */
export const UpdateTasks = ManyTasks.extend({ patch: BulkPatch });
export type UpdateTasks = z.infer<typeof UpdateTasks>;

/** The tasks of a bulk edit as they are afterwards, in the order in which they were named. */
export const ChangedTasks = z.object({ items: z.array(TaskSummary) });
export type ChangedTasks = z.infer<typeof ChangedTasks>;
