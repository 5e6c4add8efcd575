import * as z from "zod";
import { CycleNumber } from "../cycles/schema.ts";
import { FieldChanges, FieldValues } from "../fields/schema.ts";
import { LabelName } from "../labels/schema.ts";
import { LIMITS } from "../limits.ts";
import { PersonRef } from "../members/schema.ts";
import { ProjectKey } from "../projects/key.ts";
import { Recurrence, RecurrenceInput } from "../recurrence/schema.ts";
import { StatusCategory } from "../statuses/schema.ts";
import { rule } from "../validation/messages.ts";
import { CalendarDate, Instant } from "../values/dates.ts";
import { TaskId } from "../values/ids.ts";
import { line, text } from "../values/text.ts";
import { Rank } from "./rank.ts";

/** From the lowest to the highest. */
export const Priority = z.enum(["none", "low", "medium", "high", "urgent"]);
export type Priority = z.infer<typeof Priority>;

const KEY = /^[A-Z][A-Z0-9]{0,9}-[1-9]\d{0,8}$/;

/** A project's key and a number, such as `ENG-12`. */
export const TaskKey = z.string().regex(KEY).brand<"TaskKey">();
export type TaskKey = z.infer<typeof TaskKey>;

/** Names a task by its key, in any case, or by its id, which a client knows before the key. */
export const TaskRef = z
  .string()
  .refine((ref) => KEY.test(ref.toUpperCase()) || TaskId.safeParse(ref).success, rule("taskRef"));

/** The size of a task, in whatever unit its team counts. */
export const Estimate = z
  .number()
  .min(0)
  .max(LIMITS.estimate)
  .refine((size) => Number(size.toFixed(2)) === size, rule("estimate"));

export const Task = z.object({
  id: TaskId,
  key: TaskKey,
  /** The keys that it had before it was moved or imported. Each still leads to it. */
  formerKeys: z.array(z.string()).default([]),
  project: z.string(),
  title: z.string(),
  description: z.string(),
  status: z.string(),
  statusCategory: StatusCategory,
  priority: Priority,
  assignee: z.string().nullable(),
  creator: z.string().nullable(),
  labels: z.array(z.string()),
  due: CalendarDate.nullable(),
  recurrence: Recurrence.nullable().default(null),
  /** The number of the cycle of its project that it is planned for. */
  cycle: z.int().nullable().default(null),
  estimate: z.number().nullable().default(null),
  /** The key of the task that this is a sub-task of. */
  parent: TaskKey.nullable().default(null),
  parentId: TaskId.nullable().default(null),
  /** Its own sub-tasks, but for those that are canceled or in the trash. */
  subtasks: z.object({ done: z.int(), total: z.int() }).default({ done: 0, total: 0 }),
  /** Whether a task that blocks it is still open. */
  blocked: z.boolean().default(false),
  /** The custom values that fit their fields as those are today. */
  fields: FieldValues.default({}),
  /** The values that a change to their field has left behind, as they were entered. */
  invalidFields: FieldValues.default({}),
  rank: z.string(),
  archived: z.boolean(),
  /** Rises by one with each change, so the newer of two copies can be told. */
  version: z.int(),
  createdAt: Instant,
  updatedAt: Instant,
  completedAt: Instant.nullable(),
  trashedAt: Instant.nullable(),
});
export type Task = z.infer<typeof Task>;

/** A task as lists and events carry it. */
export const TaskSummary = Task.omit({ description: true });
export type TaskSummary = z.infer<typeof TaskSummary>;

/** What an edit can change. A `task.updated` event holds these before and after. */
export const TaskChanges = Task.pick({
  key: true,
  project: true,
  title: true,
  description: true,
  status: true,
  statusCategory: true,
  priority: true,
  assignee: true,
  labels: true,
  due: true,
  rank: true,
  archived: true,
})
  // Only the custom fields that changed.
  .extend({ fields: FieldChanges, invalidFields: FieldChanges })
  // Spelled out, because a default would put them into every change.
  .extend({
    recurrence: Recurrence.nullable(),
    cycle: z.int().nullable(),
    estimate: z.number().nullable(),
    parent: TaskKey.nullable(),
    parentId: TaskId.nullable(),
  })
  .partial();
export type TaskChanges = z.infer<typeof TaskChanges>;

const LabelNames = z.array(LabelName).max(LIMITS.labelsPerTask);

const TaskValues = z.strictObject({
  title: line(LIMITS.title),
  description: text(LIMITS.body).nullish(),
  /** Any short text: the project knows its statuses, and names them when it refuses one. */
  status: line().optional(),
  priority: Priority.nullish(),
  assignee: PersonRef.nullish(),
  labels: LabelNames.nullish(),
  due: CalendarDate.nullish(),
  /** Replaces the whole rule. A task that has no due date gets the rule's first. */
  recurrence: RecurrenceInput.nullish(),
  cycle: CycleNumber.nullish(),
  estimate: Estimate.nullish(),
  parent: TaskRef.nullish(),
  /** By field key; null clears. What may be here is up to the project, whose fields check it. */
  fields: z.record(z.string(), z.unknown()).optional(),
  rank: Rank.optional(),
  archived: z.boolean().optional(),
});

export const CreateTask = TaskValues.extend({ project: ProjectKey, id: TaskId.optional() });
export type CreateTask = z.infer<typeof CreateTask>;

/**
 * Changes only what it names; null clears. `labels` replaces the set, while `addLabels` and
 * `removeLabels` leave other people's changes to it alone.
 */
export const TaskPatch = TaskValues.partial().extend({
  addLabels: LabelNames.optional(),
  removeLabels: LabelNames.optional(),
});
export type TaskPatch = z.infer<typeof TaskPatch>;

export const OneTask = z.strictObject({ task: TaskRef });
export type OneTask = z.infer<typeof OneTask>;

/** A task in the trash is found only with `trashed`. */
export const GetTask = OneTask.extend({ trashed: z.boolean().default(false) });
export type GetTask = z.infer<typeof GetTask>;

/** With `version`, the request is refused if the task has been edited since it had that one. */
export const VersionedTask = OneTask.extend({ version: z.int().min(1).optional() });
export type VersionedTask = z.infer<typeof VersionedTask>;

export const UpdateTask = TaskPatch.extend({
  ...VersionedTask.shape,
  /** The text that `description` was edited from. Others' changes since then are merged in. */
  baseDescription: text(LIMITS.body).optional(),
});
export type UpdateTask = z.infer<typeof UpdateTask>;
