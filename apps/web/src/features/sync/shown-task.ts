import type { TaskKey, TaskSummary } from "@taskloom/shared";

/** A task as screens show it: unsent edits included, and no key until the server gives one. */
export type ShownTask = Omit<TaskSummary, "key"> & { key: TaskKey | null };
