import { useTranslations } from "use-intl";
import { useEditTasks } from "@/features/selection/use-edit-tasks.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { copyText } from "@/ui/clipboard.ts";
import { toast } from "@/ui/toast.ts";

type TaskActions = Record<"copyLink" | "toggleArchived" | "remove", (task: ShownTask) => void>;

/** What can be done to a task as a whole.  */
export function useTaskActions(): TaskActions {
  const t = useTranslations();
  const { workspace } = useWorkspace();
  const edit = useEditTasks();

  return {
    copyLink({ key, id }) {
      void copyText(`${location.origin}/${workspace.slug}/tasks/${key ?? id}`).then((copied) => {
        if (copied) toast(t("tasks.actions.linkCopied"));
      });
    },
    toggleArchived(task) {
      if (task.archived) edit.update([task], { archived: false });
      else edit.archive([task]);
    },
    remove: (task) => edit.remove([task]),
  };
}
