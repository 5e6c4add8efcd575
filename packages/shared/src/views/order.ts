import * as z from "zod";
import { Priority, type TaskSummary } from "../tasks/schema.ts";
import type { Direction } from "../values/page.ts";
import { compareText, sortText } from "../values/text.ts";

export const TaskSort = z.enum(["manual", "priority", "due", "created", "updated", "title"]);
export type TaskSort = z.infer<typeof TaskSort>;

export interface TaskOrder {
  sort: TaskSort;
  order: Direction;
}

type Sortable = Omit<TaskSummary, "key">;

const sortValue: Record<TaskSort, (task: Sortable) => string | null> = {
  manual: (task) => task.rank,
  priority: (task) => String(Priority.options.indexOf(task.priority)),
  due: (task) => task.due,
  created: (task) => task.createdAt,
  updated: (task) => task.updatedAt,
  title: (task) => sortText(task.title),
};

/** Orders tasks as the server's pages do: ties by id, and tasks with no value last. */
export function compareTasks({ sort, order }: TaskOrder): (a: Sortable, b: Sortable) => number {
  const sign = order === "asc" ? 1 : -1;
  return (a, b) => {
    const [left, right] = [sortValue[sort](a), sortValue[sort](b)];
    if ((left === null) !== (right === null)) return left === null ? 1 : -1;
    return sign * (compareText(left ?? "", right ?? "") || compareText(a.id, b.id));
  };
}
