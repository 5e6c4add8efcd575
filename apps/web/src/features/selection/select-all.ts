import { LIMITS, type TaskPage } from "@taskloom/shared";
import { failureOf } from "@/api/failure.ts";
import type { Api } from "@/features/sync/core/commands.ts";
import type { ListSpec } from "@/features/sync/core/merge-list.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { translate } from "@/i18n/translate.ts";
import { toast } from "@/ui/toast.ts";
import { select, useSelection } from "./selection-store.ts";

/** Selects what is `loaded` at once, then the rest of the view. Any other selection ends it. */
export async function selectAll(
  api: Api,
  { scope, sort, order }: ListSpec,
  loaded: readonly ShownTask[],
): Promise<void> {
  select(loaded);
  const waiting: (() => void)[] = [];
  useSelection.setState({ waiting });
  const isWanted = () => useSelection.getState().waiting === waiting;
  const tasks = new Map(loaded.map((task) => [task.id, task]));

  try {
    let cursor: string | null = null;
    do {
      const input = { ...scope, sort, order, limit: LIMITS.page };
      const page: TaskPage = await api.tasks.list.query({ ...input, cursor });
      if (!isWanted()) return;
      for (const task of page.items) if (!tasks.has(task.id)) tasks.set(task.id, task);
      cursor = page.nextCursor;
    } while (cursor !== null && tasks.size <= LIMITS.bulk);
  } catch (error) {
    if (!isWanted()) return;
    select(loaded);
    toast.error(translate("actions.selection.failed"), { description: failureOf(error).message });
    return;
  }
  select(tasks.values());
  for (const action of waiting) action();
}
