import type { Field } from "../fields/schema.ts";
import type { Project } from "../projects/schema.ts";
import { OPEN_CATEGORIES, type Status } from "../statuses/schema.ts";
import { defaultStatus } from "../tasks/rules.ts";
import type { Task, TaskSummary } from "../tasks/schema.ts";
import type { LinkType } from "./schema.ts";

/** What each link is called from its other end. */
export const INVERSE_LINK = {
  blocks: "blocked_by",
  blocked_by: "blocks",
  relates: "relates",
  duplicates: "duplicated_by",
  duplicated_by: "duplicates",
} as const satisfies Record<LinkType, LinkType>;

/** Whether `task` holds up the tasks that it blocks. */
export function isOpen(task: Pick<Task, "statusCategory" | "trashedAt">): boolean {
  return task.trashedAt === null && OPEN_CATEGORIES.includes(task.statusCategory);
}

/** The progress that a parent of `subtasks` shows. What is canceled is neither done nor to do. */
export function progressOf(subtasks: readonly Pick<Task, "statusCategory">[]): Task["subtasks"] {
  const counted = subtasks.filter(({ statusCategory }) => statusCategory !== "canceled");
  const done = counted.filter(({ statusCategory }) => statusCategory === "completed");
  return { done: done.length, total: counted.length };
}

/** The status that `task` gets in `project`: by key, then by category, and closed if it was. */
export function statusIn(
  project: Pick<Project, "statuses">,
  task: Pick<Task, "status" | "statusCategory">,
): Status {
  const { statuses } = project;
  const isClosed = (category: Status["category"]): boolean => !OPEN_CATEGORIES.includes(category);
  return (
    statuses.find(({ key }) => key === task.status) ??
    statuses.find(({ category }) => category === task.statusCategory) ??
    statuses.find(({ category }) => isClosed(category) && isClosed(task.statusCategory)) ??
    defaultStatus(project)
  );
}

/** The fields that a task with this status and these values lacks in `project`. */
export function fieldsLacking(
  project: Pick<Project, "fields">,
  task: Pick<Task, "status" | "fields">,
): Field[] {
  return project.fields.filter(
    ({ key, required, requiredIn }) =>
      (required || requiredIn.includes(task.status)) && task.fields[key] === undefined,
  );
}

/** `task` in `project`, without what belongs to its old one. Its key and values come later. */
export function arriveIn<T extends Omit<TaskSummary, "key">>(
  project: Pick<Project, "key" | "statuses">,
  task: T,
): T {
  const { key, category } = statusIn(project, task);
  return {
    ...task,
    project: project.key,
    status: key,
    statusCategory: category,
    cycle: null,
    fields: {},
    invalidFields: {},
  };
}
