import { assertNever } from "@taskloom/kit";
import * as z from "zod";
import { labelKey, LabelName } from "../labels/schema.ts";
import { LIMITS } from "../limits.ts";
import { PersonRef } from "../members/schema.ts";
import { ProjectKey } from "../projects/key.ts";
import { StatusCategory, StatusKey } from "../statuses/schema.ts";
import { Priority, type TaskSummary } from "../tasks/schema.ts";
import { CalendarDate } from "../values/dates.ts";

function anyOf<const Field extends string, Value extends z.ZodType>(field: Field, value: Value) {
  return z.strictObject({ field: z.literal(field), in: z.array(value).max(LIMITS.page) });
}

/** One test of a task. Among the values of `in`, null means "has none". */
export const Condition = z.discriminatedUnion("field", [
  anyOf("project", ProjectKey),
  anyOf("status", StatusKey),
  anyOf("category", StatusCategory),
  anyOf("priority", Priority),
  anyOf("assignee", PersonRef.nullable()),
  anyOf("label", LabelName.nullable()),
  anyOf("archived", z.boolean()),
  z.strictObject({
    field: z.literal("due"),
    /** Both ends count; null asks for tasks with no due date. */
    within: z
      .strictObject({ from: CalendarDate.optional(), to: CalendarDate.optional() })
      .nullable(),
  }),
]);
export type Condition = z.infer<typeof Condition>;

/** Which tasks a list or a count is about. Every condition of `filter` must hold. */
export const TaskScope = z.strictObject({
  project: ProjectKey.optional(),
  filter: z.array(Condition).max(LIMITS.filterConditions).default([]),
  /** Adds archived tasks. */
  archived: z.boolean().default(false),
  /** The trash, and nothing else. */
  trashed: z.boolean().default(false),
});
export type TaskScope = z.infer<typeof TaskScope>;

type Testable = Omit<TaskSummary, "key">;

/** Whether the server would list `task` under `scope`. It lets an event move a task into a view. */
export function inScope(task: Testable, scope: TaskScope): boolean {
  return (
    (scope.project === undefined || task.project === scope.project) &&
    (task.trashedAt !== null) === scope.trashed &&
    (!task.archived || scope.archived || scope.trashed) &&
    scope.filter.every((condition) => holds(condition, task))
  );
}

function holds(condition: Condition, task: Testable): boolean {
  switch (condition.field) {
    case "project":
      return condition.in.includes(task.project);
    case "status":
      return condition.in.includes(task.status);
    case "category":
      return condition.in.includes(task.statusCategory);
    case "priority":
      return condition.in.includes(task.priority);
    case "assignee":
      return condition.in.includes(task.assignee);
    case "archived":
      return condition.in.includes(task.archived);
    case "label":
      return condition.in.some((name) =>
        name === null
          ? task.labels.length === 0
          : task.labels.some((label) => labelKey(label) === labelKey(name)),
      );
    case "due": {
      const { within } = condition;
      if (within === null || task.due === null) return within === null && task.due === null;
      return task.due >= (within.from ?? task.due) && task.due <= (within.to ?? task.due);
    }
    default:
      return assertNever(condition);
  }
}
