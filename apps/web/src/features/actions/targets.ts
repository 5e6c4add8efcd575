import { useSelection } from "@/features/selection/selection-store.ts";
import type { Replica } from "@/features/sync/core/replica.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";

// Whatever shows a task marks itself `data-task={id}`, and is then a target when it has the focus.
const PANEL = "[role=dialog][data-task]";

/** The row, card or panel that the keyboard is on. The selection outranks all but the panel. */
function focusedElement(): Element | null {
  const focused = document.activeElement?.closest("[data-task]");
  if (focused?.closest(PANEL)) return focused;
  return useSelection.getState().tasks.size > 0 ? null : (focused ?? document.querySelector(PANEL));
}

/** The tasks that an action is for at this moment. */
export function targetTasks(replica: Replica): ShownTask[] {
  const id = focusedElement()?.getAttribute("data-task");
  const task = id ? replica.findTask(id) : undefined;
  return task ? [task] : replica.refresh([...useSelection.getState().tasks.values()]);
}

/** The button that edits `property` of the one target in place. A narrow row leaves some out. */
export function targetButton(property: string): HTMLElement | undefined {
  const owner = focusedElement();
  return [...(owner?.querySelectorAll<HTMLElement>(`[data-property="${property}"]`) ?? [])].find(
    (button) => button.offsetParent !== null && button.closest("[data-task]") === owner,
  );
}
