import { LIMITS, type TaskId } from "@taskloom/shared";
import { create } from "zustand";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { translate } from "@/i18n/translate.ts";
import { toast } from "@/ui/toast.ts";

interface Selection {
  /** As they were when selected: one that no list has loaded is known only from here. */
  tasks: ReadonlyMap<TaskId, ShownTask>;
  /** While "select all" is fetching the rest: what waits for the whole of it. */
  waiting: (() => void)[] | undefined;
}

/** The selected tasks of the list or board on screen. */
export const useSelection = create<Selection>(() => ({ tasks: new Map(), waiting: undefined }));

/** Makes `tasks` the selection. Past what one change can take, it keeps the first and says so. */
export function select(tasks: Iterable<ShownTask>): void {
  const all = [...new Map(Array.from(tasks, (task) => [task.id, task]))];
  useSelection.setState({ tasks: new Map(all.slice(0, LIMITS.bulk)), waiting: undefined });
  if (all.length <= LIMITS.bulk) return;
  toast(translate("actions.selection.limit", { limit: LIMITS.bulk }), {
    description: translate("actions.selection.limitHint"),
  });
}

/** Adds `task` to the selection, or takes it out. */
export function toggleSelected(task: ShownTask): void {
  const tasks = new Map(useSelection.getState().tasks);
  if (!tasks.delete(task.id)) tasks.set(task.id, task);
  select(tasks.values());
}

/** Runs `action` once the selection is whole, so that it never acts on a part of "all". */
export function whenSelected(action: () => void): void {
  const { waiting } = useSelection.getState();
  if (waiting) waiting.push(action);
  else action();
}

/** Whether one task is selected. Only the rows whose answer changes are rendered again. */
export function useIsSelected(id: TaskId): boolean {
  return useSelection(({ tasks }) => tasks.has(id));
}
