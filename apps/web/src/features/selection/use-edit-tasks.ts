import type { BulkPatch } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useStatusChange } from "@/features/fields/use-status-change.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useUndo } from "@/features/undo/use-undo.ts";

type Tasks = readonly ShownTask[];

interface EditTasks extends Record<"archive" | "remove" | "restore", (tasks: Tasks) => void> {
  update: (tasks: Tasks, patch: BulkPatch) => void;
}

/** Edits one task or many, always as one command. A toast offers to undo what is not all in sight. */
export function useEditTasks(): EditTasks {
  const t = useTranslations();
  const commands = useCommands();
  const changeStatus = useStatusChange();
  const { announce } = useUndo();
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

  return {
    update(tasks, patch) {
      if (only(tasks)) update(tasks, patch);
      else announce(() => update(tasks, patch), t("undo.changed", { task: nameOf(tasks) }));
    },
    archive(given) {
      const tasks = given.filter(({ archived }) => !archived);
      const message = t("tasks.actions.archived", { task: nameOf(tasks) });
      announce(() => update(tasks, { archived: true }), message);
    },
    remove: (tasks) =>
      announce(() => trash(tasks, "delete"), t("tasks.actions.deleted", { task: nameOf(tasks) })),
    restore: (tasks) => trash(tasks, "restore"),
  };
}
