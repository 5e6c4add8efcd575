import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { copyText } from "@/ui/clipboard.ts";
import { toast } from "@/ui/toast.ts";

type TaskActions = Record<"copyLink" | "toggleArchived" | "remove", (task: ShownTask) => void>;

/** What can be done to a task as a whole. Whatever takes it out of sight offers an undo. */
export function useTaskActions(): TaskActions {
  const t = useTranslations();
  const { workspace } = useWorkspace();
  const commands = useCommands();

  function report(what: "archived" | "deleted", task: ShownTask, undo: () => void) {
    toast(t(`tasks.actions.${what}`, { task: task.key ?? t("tasks.unnumbered") }), {
      action: { label: t("ui.undo"), onClick: undo },
    });
  }

  return {
    copyLink({ key, id }) {
      void copyText(`${location.origin}/${workspace.slug}/tasks/${key ?? id}`).then((copied) => {
        if (copied) toast(t("tasks.actions.linkCopied"));
      });
    },
    toggleArchived(task) {
      commands.updateTask(task, { archived: !task.archived });
      if (task.archived) return;
      report("archived", task, () => commands.updateTask(task, { archived: false }));
    },
    remove(task) {
      commands.deleteTask(task);
      report("deleted", task, () => commands.restoreTask(task));
    },
  };
}
