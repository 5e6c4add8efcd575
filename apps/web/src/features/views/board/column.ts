import type { CreateTask, Status, TaskScope } from "@taskloom/shared";
import type { useTaskList } from "@/features/sync/use-task-list.ts";

/** One status of a board, with its tasks. */
export interface Column {
  status: Status;
  scope: TaskScope;
  defaults: Partial<CreateTask>;
  list: ReturnType<typeof useTaskList>;
  size: number | undefined;
}

/** A place on a board. Gap 0 is above a column's first card. */
export interface Target {
  column: Column;
  gap: number;
}
