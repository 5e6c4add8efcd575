import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";

/** Gives each task its address, and says whether it is the open one. */
export function useTaskLinks(): (task: ShownTask) => { href: string; current: boolean } {
  const { current, hrefOf } = useTaskPanel();
  return (task) => ({
    href: hrefOf(task),
    current: current === task.id || (current !== null && current === task.key),
  });
}
