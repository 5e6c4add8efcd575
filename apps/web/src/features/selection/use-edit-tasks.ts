import type { BulkPatch } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useStatusChange } from "@/features/fields/use-status-change.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { toast } from "@/ui/toast.ts";

type Tasks = readonly ShownTask[];

interface EditTasks extends Record<"archive" | "remove" | "restore", (tasks: Tasks) => void> {
  update: (tasks: Tasks, patch: BulkPatch) => void;
}

/** Edits one task or many, always as one command. Whatever takes them out of sight offers an undo. */
export function useEditTasks(): EditTasks {
  const t = useTranslations();
  const commands = useCommands();
  const changeStatus = useStatusChange();
  const only = (tasks: Tasks) => (tasks.length === 1 ? tasks[0] : undefined);
  const nameOf = (tasks: Tasks) =>
    only(tasks)?.key ?? t("actions.selection.tasks", { count: tasks.length });

  function update(tasks: Tasks, patch: BulkPatch) {
    const task = only(tasks);
    if (task) changeStatus(task, patch);
    else commands.changeTasks(tasks, { type: "update", patch }, nameOf(tasks));
  }

  function trash(tasks: Tasks, type: "delete" | "restore") {
    const task = only(tasks);
    if (task) commands[`${type}Task`](task);
    else commands.changeTasks(tasks, { type }, nameOf(tasks));
  }

  function report(what: "archived" | "deleted", tasks: Tasks, undo: () => void) {
    toast(t(`tasks.actions.${what}`, { task: nameOf(tasks) }), {
      action: { label: t("ui.undo"), onClick: undo },
    });
  }

  return {
    update,
    archive(given) {
      // Those that were archived already must stay so after an undo.
      const tasks = given.filter(({ archived }) => !archived);
      update(tasks, { archived: true });
      report("archived", tasks, () => update(tasks, { archived: false }));
    },
    remove(tasks) {
      trash(tasks, "delete");
      report("deleted", tasks, () => trash(tasks, "restore"));
    },
    restore: (tasks) => trash(tasks, "restore"),
  };
}
