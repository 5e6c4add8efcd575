import { Archive, ArchiveRestore, Link2, Trash2 } from "lucide-react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { Menu } from "@/ui/menu.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { useTaskActions } from "./use-task-actions.ts";

interface TaskMenuProps extends AnchoredProps {
  task: ShownTask;
  onDeleted?: () => void;
}

/** Copy a task's link, archive it or delete it. */
export function TaskMenu({ task, onDeleted, ...popup }: TaskMenuProps) {
  const t = useTranslations("tasks.actions");
  const actions = useTaskActions();
  const editable = useCan("task.write") && task.trashedAt === null;
  return (
    <Menu
      align="end"
      {...popup}
      label={t("menu")}
      items={[
        { label: t("copyLink"), icon: <Link2 />, onSelect: () => actions.copyLink(task) },
        editable && {
          label: t(task.archived ? "unarchive" : "archive"),
          icon: task.archived ? <ArchiveRestore /> : <Archive />,
          onSelect: () => actions.toggleArchived(task),
        },
        editable && "separator",
        editable && {
          label: t("delete"),
          icon: <Trash2 />,
          danger: true,
          onSelect() {
            actions.remove(task);
            onDeleted?.();
          },
        },
      ]}
    />
  );
}
